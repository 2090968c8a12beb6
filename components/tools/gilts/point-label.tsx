import type { ReactElement } from "react";

/** A chart's tooltip: the `text` of the point under the pointer. */
export function PointLabel({ payload = [] }: { payload?: { payload?: { text: string } }[] }): ReactElement {
  return <p className="card px-2 py-1">{payload[0]?.payload?.text}</p>;
}
