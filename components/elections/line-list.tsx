import type { ReactElement } from "react";
import { Scroll } from "@/components/ui/page";
import { Badge, type Tone } from "@/components/ui/status";
import { sum } from "@/lib/exact/decimal";
import { formatNumber } from "@/lib/exact/format";
import { cellKey, cellName } from "@/lib/rules/cells";
import { explainLine, lineOutcome, type LineOutcome } from "@/lib/rules/explain";
import type { IndicativeValue } from "@/lib/rules/indicative";
import type { Line } from "@/lib/rules/line";
import { LineWorking } from "./line-working";

const TONES: Record<LineOutcome, Tone> = { "In full": "good", Reduced: "warn", Rejected: "bad" };

/** On a phone these two share a line of their own. */
const INDICATIVE = "num max-sm:col-span-2";

function IndicativeCells({ line, value }: { line: Line; value: IndicativeValue }): ReactElement[] {
  const valued = value.lines.find((one) => cellKey(one) === cellKey(line));
  return [valued?.priceEur, valued?.notionalEur].map((figure, index) => (
    <td key={index} className={INDICATIVE}>
      {figure && formatNumber(figure, 2)}
    </td>
  ));
}

/** Each line's outcome in plain words, with its figures and, before it is sent, its indicative `value`. */
export function LineList({ lines, value }: { lines: Line[]; value?: IndicativeValue }): ReactElement {
  return (
    <Scroll label="Lines">
      <table aria-label="Lines" className="data-table line-list">
        <thead>
          <tr>
            <th scope="col">Product and quarter</th>
            <th scope="col">Outcome</th>
            <th scope="col" className="num">
              Percent
            </th>
            <th scope="col" className="num">
              MW
            </th>
            <th scope="col" className="num">
              MWh
            </th>
            <th scope="col" className="num">
              Cover (€)
            </th>
            {value &&
              ["Indicative (€/MWh)", "Indicative notional (€)"].map((label) => (
                <th key={label} scope="col" className={INDICATIVE}>
                  {label}
                </th>
              ))}
          </tr>
        </thead>
        <tbody>
          {lines.map((line) => (
            <tr key={cellKey(line)}>
              <th scope="row" className="whitespace-nowrap">
                {cellName(line)}
              </th>
              <td>
                <Badge tone={TONES[lineOutcome(line)]}>{lineOutcome(line)}</Badge>{" "}
                {line.steps.length > 0 && explainLine(line)}
              </td>
              {[
                `${formatNumber(line.percent)}%`,
                formatNumber(line.mw, 3),
                formatNumber(line.mwh, 3),
                formatNumber(line.cover, 2),
              ].map((figure, index) => (
                <td key={index} className="num">
                  <LineWorking line={line}>{figure}</LineWorking>
                </td>
              ))}
              {value && <IndicativeCells line={line} value={value} />}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Total</th>
            <td />
            <td />
            <td />
            <td className="num">{formatNumber(sum(lines.map(({ mwh }) => mwh)), 3)}</td>
            <td className="num">{formatNumber(sum(lines.map(({ cover }) => cover)), 2)}</td>
            {value && (
              <>
                <td className={INDICATIVE} />
                <td className={INDICATIVE}>{formatNumber(value.totalEur, 2)}</td>
              </>
            )}
          </tr>
        </tfoot>
      </table>
    </Scroll>
  );
}
