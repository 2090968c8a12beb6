"use client";

import { useState, type ReactElement, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Alert } from "@/components/ui/status";
import { useHydrated } from "@/components/ui/use-hydrated";
import { postAuth } from "./post-auth";

interface SignInButtonProps {
  /** The sample's person to become. Without one, the button starts single sign-on. */
  userId?: string;
  onward: string;
  children: ReactNode;
}

export function SignInButton({ userId, onward, children }: SignInButtonProps): ReactElement {
  const hydrated = useHydrated();
  const [working, setWorking] = useState(false);
  const [failure, setFailure] = useState<string>();

  async function signIn(): Promise<void> {
    setWorking(true);
    const outcome = await postAuth(userId ? "callback/sample" : "signin/oidc", {
      userId,
      callbackUrl: onward,
    });
    setFailure(outcome.ok ? undefined : outcome.message);
    if (outcome.ok) location.assign(userId ? onward : outcome.result.url);
    // Released even on success, since the Back button may restore this page as it was left.
    setWorking(false);
  }

  return (
    <>
      <Button disabled={!hydrated || working} onClick={() => void signIn()}>
        {children}
      </Button>
      {failure && <Alert tone="bad" title={failure} />}
    </>
  );
}
