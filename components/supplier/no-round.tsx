import type { ReactElement } from "react";
import { Empty, Page } from "@/components/ui/page";

export function NoRound({ title }: { title: string }): ReactElement {
  return (
    <Page title={title}>
      <Empty>You are not in an open round yet. You will get a notice when the desk opens one.</Empty>
    </Page>
  );
}
