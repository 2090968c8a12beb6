"use client";

import { useRef, type ReactElement, type ReactNode } from "react";
import { Button } from "@/components/ui/button";

interface FileButtonProps {
  accept: string;
  multiple?: boolean;
  disabled?: boolean;
  onChoose: (files: [File, ...File[]]) => void;
  children: ReactNode;
}

export function FileButton({
  accept,
  multiple,
  disabled,
  onChoose,
  children,
}: FileButtonProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button small disabled={disabled} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={multiple}
        onChange={({ target }) => {
          const [first, ...others] = target.files ?? [];
          // Or the same file, once mended, could not be chosen again.
          target.value = "";
          if (first) onChoose([first, ...others]);
        }}
      />
    </>
  );
}
