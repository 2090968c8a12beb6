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
        className="figure"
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
