import type { ReactElement } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Page } from "@/components/ui/page";

export default function NotFound(): ReactElement {
  return (
    <Page
      narrow
      title="Page not found"
      lead="There is no such page, or it is not one that your role can see."
      actions={<ButtonLink href="/">Go to your home page</ButtonLink>}
    />
  );
}
