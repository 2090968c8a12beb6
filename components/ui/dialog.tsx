"use client";

import { useEffect, useId, useRef, type ReactElement, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { Button } from "./button";

/** A modal, open for as long as it is rendered. The browser traps focus and gives it back. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ReactNode;
}): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
  }, []);

  // A portal, since the opener may stand inside a paragraph or a form.
  return createPortal(
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      // React passes on the close of a dialog that was opened from within this one.
      onClose={(event) => event.target === event.currentTarget && onClose()}
      className="overlay"
    >
      <div className="mb-3 flex items-start justify-between gap-4">
        <h2 id={titleId} className="min-w-0 text-base font-semibold">
          {title}
        </h2>
        <Button small onClick={() => dialog.current?.close()}>
          Close
        </Button>
      </div>
      <div className="flex flex-col gap-3">{children}</div>
    </dialog>,
    document.body,
  );
}
