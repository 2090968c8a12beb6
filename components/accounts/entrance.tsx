import type { ReactElement, ReactNode } from "react";
import { Page } from "@/components/ui/page";

/** The frame of a page that someone sees before they are signed in. */
export function Entrance({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="mx-auto max-w-lg sm:mt-8">
      <Page title={title} lead={lead}>
        <div className="card flex flex-col gap-4 p-4 sm:p-5">{children}</div>
      </Page>
    </div>
  );
}
