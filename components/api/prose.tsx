import type { ReactElement } from "react";

/** A description from the OpenAPI document, where backticks mark code. */
export function Prose({ text }: { text: string }): ReactElement {
  return (
    <>
      {text.split("`").map((part, index) =>
        index % 2 === 0 ? (
          part
        ) : (
          <code key={index} className="bg-wash text-ink rounded px-1 text-xs">
            {part}
          </code>
        ),
      )}
    </>
  );
}
