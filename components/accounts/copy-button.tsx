"use client";

import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";

export function CopyButton({ label, text }: { label: string; text: string }): ReactElement {
  const [result, setResult] = useState("");

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setResult("Copied.");
    } catch {
      setResult("Your browser did not allow it. Select the text and copy it.");
    }
  }

  return (
    <>
      <Button onClick={() => void copy()}>{label}</Button>
      <span role="status" className="text-muted">
        {result}
      </span>
    </>
  );
}
