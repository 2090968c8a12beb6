import Link from "next/link";
import type { ComponentProps, ReactElement, ReactNode } from "react";

export interface ButtonLook {
  variant?: "primary" | "plain" | "danger";
  small?: boolean;
}

const VARIANTS = { primary: "button-primary", plain: "", danger: "button-danger" };

function classOf({ variant = "plain", small }: ButtonLook): string {
  return `button ${VARIANTS[variant]} ${small ? "button-small" : ""}`;
}

export function Button({ variant, small, ...props }: ButtonLook & ComponentProps<"button">): ReactElement {
  return <button type="button" className={classOf({ variant, small })} {...props} />;
}

type LinkProps = ButtonLook & { href: string; children: ReactNode; "aria-label"?: string };

export function ButtonLink({ variant, small, ...props }: LinkProps): ReactElement {
  return <Link prefetch={false} className={classOf({ variant, small })} {...props} />;
}

/** A plain anchor, so that the router neither prefetches the file nor tries to draw it. */
export function DownloadLink({ variant, small, ...props }: LinkProps): ReactElement {
  return <a download className={classOf({ variant, small })} {...props} />;
}
