"use client";

import { useState, type ReactElement, type ReactNode } from "react";
import { Dialog } from "./dialog";
import { useHydrated } from "./use-hydrated";

/** A figure that opens its working. */
export function Working({
  figure,
  title,
  children,
}: {
  figure: ReactNode;
  title: string;
  children: ReactNode;
}): ReactElement {
  const [open, setOpen] = useState(false);
  const hydrated = useHydrated();
  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        title={title}
        disabled={!hydrated}
        onClick={() => setOpen(true)}
        className="decoration-edge hover:text-accent -my-0.5 min-h-6 min-w-6 [text-align:inherit] underline decoration-dotted underline-offset-4 print:no-underline"
      >
        {figure}
      </button>
      {open && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          {children}
        </Dialog>
      )}
    </>
  );
}
