"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

/** Reloads the page's data while it is in view. What is typed in its forms stays. */
export function AutoRefresh({ seconds }: { seconds: number }): null {
  const router = useRouter();
  useEffect(() => {
    async function refresh(): Promise<void> {
      if (document.visibilityState !== "visible") return;
      // A refresh that fails makes the router load the page anew, which would lose what is typed.
      const health = await fetch("/api/health").catch(() => null);
      if (health?.ok) router.refresh();
    }
    const timer = setInterval(() => void refresh(), seconds * 1000);
    return () => clearInterval(timer);
  }, [router, seconds]);
  return null;
}
