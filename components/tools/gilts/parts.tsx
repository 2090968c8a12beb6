import { use, type ReactElement, type ReactNode } from "react";
import { ProblemsContext } from "@/components/form/problems";
import { Stat, Stats } from "@/components/ui/facts";
import { Empty } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import type { WorkingStep } from "@/lib/calculators/working";
import { formatCell } from "@/lib/files/format-cell";
import type { Table } from "@/lib/files/table";
import type { Outcome } from "../attempt";
import { Figure } from "../figure";
import { ProblemList } from "../problem-list";
import { VIEW_IDS, ViewContext, viewOf, VIEWS, type View } from "./views";

/** These cells of a table's row, each of which opens the same steps. */
export function figureCells(
  { columns, rows }: Table,
  row: number,
  keys: string[],
  title: string,
  steps: WorkingStep[],
): Record<string, ReactNode> {
  const cells = columns.flatMap((column) => {
    const value = rows[row]?.[column.key];
    if (!value || !keys.includes(column.key)) return [];
    const figure = (
      <Figure title={title} steps={steps}>
        {formatCell(column, value)}
      </Figure>
    );
    return [[column.key, figure] as const];
  });
  return Object.fromEntries(cells);
}

/** Each step as a headline figure. */
export function StepStats({ steps }: { steps: WorkingStep[] }): ReactElement {
  return (
    <Stats>
      {steps.map(({ label, value }) => (
        <Stat key={label} label={label}>
          <Figure title={label} steps={steps}>
            {value}
          </Figure>
        </Stat>
      ))}
    </Stats>
  );
}

export function Warnings({ of }: { of: string[] }): ReactNode {
  return of.map((warning) => (
    <Alert key={warning} tone="warn">
      {warning}
    </Alert>
  ));
}

export function ViewLink({ to }: { to: View }): ReactElement {
  const { show } = use(ViewContext);
  return (
    <button type="button" className="link" onClick={() => show(to)}>
      {VIEWS[to].label}
    </button>
  );
}

/** One part's result, or why it has none. */
export function Result<Value>({
  of,
  children,
}: {
  of: Outcome<Value>;
  children: (result: Value) => ReactNode;
}): ReactNode {
  const { view } = use(ViewContext);
  const all = use(ProblemsContext);
  if (of.result !== null) return children(of.result);
  const here = of.problems.filter((problem) => (viewOf(problem) ?? view) === view);
  if (here.length > 0) return <ProblemList problems={here} />;
  const causes = (of.problems.length > 0 ? of.problems : all).map(viewOf);
  const elsewhere = VIEW_IDS.find((id) => causes.includes(id));
  return (
    <Empty>
      This waits for an error to be mended
      {elsewhere && elsewhere !== view ? (
        <>
          {" "}
          under <ViewLink to={elsewhere} />
        </>
      ) : (
        " on this page"
      )}
      .
    </Empty>
  );
}

export function Stack({ children }: { children: ReactNode }): ReactElement {
  return <div className="flex min-w-0 flex-col gap-3">{children}</div>;
}

export function Group({
  title,
  hint,
  children,
}: {
  title: string;
  hint?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="flex min-w-0 flex-col gap-2">
      <div>
        <h3 className="font-semibold">{title}</h3>
        {hint && <p className="text-muted text-xs">{hint}</p>}
      </div>
      {children}
    </div>
  );
}
