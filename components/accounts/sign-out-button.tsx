"use client";

import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { clearTab } from "@/components/ui/tab-storage";
import { useHydrated } from "@/components/ui/use-hydrated";
import { postAuth } from "./post-auth";

const LABELS = { idle: "Sign out", working: "Sign out…", failed: "Sign out failed. Try again" };

export function SignOutButton(): ReactElement {
  const hydrated = useHydrated();
  const [state, setState] = useState<keyof typeof LABELS>("idle");

  async function signOut(): Promise<void> {
    setState("working");
    if (!(await postAuth("signout")).ok) return setState("failed");
    clearTab();
    // A full load, so that nothing of this person's stays in the router's cache.
    location.replace("/sign-in");
  }

  return (
    <Button
      small
      aria-live="polite"
      variant={state === "failed" ? "danger" : "plain"}
      disabled={!hydrated || state === "working"}
      onClick={() => void signOut()}
    >
      {LABELS[state]}
    </Button>
  );
}
