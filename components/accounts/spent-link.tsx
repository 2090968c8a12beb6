import type { ReactElement, ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Actions } from "@/components/ui/page";
import { Entrance } from "./entrance";

export function SpentLink({ children }: { children: ReactNode }): ReactElement {
  return (
    <Entrance title="This link no longer works">
      <p>It has been used, has been replaced or has expired, or it was not copied whole. {children}</p>
      <Actions>
        <ButtonLink href="/sign-in">Go to sign in</ButtonLink>
      </Actions>
    </Entrance>
  );
}
