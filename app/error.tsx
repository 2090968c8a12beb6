"use client";

import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Page } from "@/components/ui/page";

export default function ErrorPage({ error }: { error: Error & { digest?: string } }): ReactElement {
  const reference = error.digest ? ` If it goes on, give the desk this reference: ${error.digest}.` : "";
  return (
    <Page
      narrow
      title="This page could not be shown"
      lead={`Nothing that has a receipt is lost.${reference}`}
      actions={<Button onClick={() => window.location.reload()}>Try again</Button>}
    />
  );
}
