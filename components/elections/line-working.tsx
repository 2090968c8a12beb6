import type { ReactElement, ReactNode } from "react";
import { Bullets } from "@/components/ui/status";
import { Working } from "@/components/ui/working";
import { formatPercent } from "@/lib/exact/format";
import { cellName } from "@/lib/rules/cells";
import { explainStep, lineWorking } from "@/lib/rules/explain";
import type { Line } from "@/lib/rules/line";

/** One of a line's figures, which opens the whole line's working. */
export function LineWorking({ line, children }: { line: Line; children: ReactNode }): ReactElement {
  return (
    <Working figure={children} title={`Working for ${cellName(line)}`}>
      <Bullets
        items={[
          `Asked for: ${formatPercent(line.askedPercent)}.`,
          ...line.steps.map(explainStep),
          ...lineWorking(line),
        ]}
      />
    </Working>
  );
}
