"use client";

import { useState, type ReactElement, type ReactNode } from "react";
import { FormProvider, type FieldValues, type UseFormReturn } from "react-hook-form";
import { ProblemsContext } from "@/components/form/problems";
import { Button } from "@/components/ui/button";
import { ExportButtons, ExportNotesContext } from "@/components/ui/export-buttons";
import { Page } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { Problem } from "@/lib/exact/input-error";
import type { Table } from "@/lib/files/table";
import { isSame } from "./field-values";
import { MarkingContext, MarkWarnings, type Marking } from "./mark-views";
import { withMarks } from "./marks";
import type { Saved } from "./origins";
import { ReopenDialog } from "./reopen-dialog";
import { SaveDialog } from "./save-dialog";
import { useKeptWork } from "./use-kept-work";
import type { ToolWork } from "./use-tool";

interface ToolFrameProps<Values extends FieldValues, Data> {
  title: string;
  lead: ReactNode;
  tool: { form: UseFormReturn<Values>; problems: Problem[]; marking: Marking; work: ToolWork<Data> };
  /** What the export holds, or null while there is no result. */
  tables: (() => Table[]) | null;
  children: ReactNode;
}

/** The page around a calculator: its example, saving, reopening and export. The fields of components/form work in it. */
export function ToolFrame<Values extends FieldValues, Data extends object>({
  title,
  lead,
  tool,
  tables,
  children,
}: ToolFrameProps<Values, Data>): ReactElement {
  const { form, problems, marking, work } = tool;
  const [dialog, setDialog] = useState<"save" | "reopen" | null>(null);
  const [status, setStatus] = useState<{ message: string; undo?: Saved<Data>; lost?: true } | null>(null);
  const hydrated = useHydrated();
  const [loads, setLoads] = useState(0);

  function load(data: Saved<Data>): void {
    work.load(data);
    // Fresh fields, since an old one would keep its text wherever the new work has none.
    setLoads((count) => count + 1);
  }
  useKeptWork({ ...work, load }, (message) => setStatus({ message, lost: true }));

  function replace(data: Saved<Data>, message: string): void {
    const current = work.current();
    const isExample = isSame(current, work.example, Object.keys(work.example));
    // The example can always be had again, so it never takes the place of work that cannot.
    setStatus({ message, undo: isExample ? (status?.undo ?? current) : current });
    load(data);
    setDialog(null);
  }

  function undo(data: Saved<Data>): void {
    load(data);
    setStatus(null);
  }

  const replaced = status?.undo;
  return (
    <Page
      title={title}
      lead={lead}
      back={{ href: "/tools", label: "Tools" }}
      actions={
        <>
          <Button
            small
            disabled={!hydrated}
            onClick={() => replace(work.example, "The worked example is back.")}
          >
            Worked example
          </Button>
          <Button small disabled={!hydrated} onClick={() => setDialog("reopen")}>
            Reopen
          </Button>
          <Button small disabled={!hydrated} onClick={() => setDialog("save")}>
            Save
          </Button>
          <fieldset disabled={tables === null}>
            <ExportButtons name={title} tables={() => withMarks(tables?.() ?? [], marking.marks)} />
          </fieldset>
        </>
      }
    >
      {status && (
        <div className="print:hidden">
          <Alert tone={status.lost ? "warn" : "good"}>
            {status.message}{" "}
            {replaced !== undefined && (
              <button type="button" className="link" onClick={() => undo(replaced)}>
                Go back to what was here before
              </button>
            )}
          </Alert>
        </div>
      )}
      <FormProvider {...form}>
        <ProblemsContext value={problems}>
          <MarkingContext value={marking}>
            <ExportNotesContext value={(some) => withMarks(some, marking.marks)}>
              <fieldset key={loads} disabled={!hydrated} className="flex flex-col gap-4">
                <MarkWarnings />
                {children}
              </fieldset>
            </ExportNotesContext>
          </MarkingContext>
        </ProblemsContext>
      </FormProvider>
      {dialog === "save" && (
        <SaveDialog
          work={work}
          onClose={() => setDialog(null)}
          onSaved={(message) => {
            setStatus({ message });
            setDialog(null);
          }}
        />
      )}
      {dialog === "reopen" && (
        <ReopenDialog
          format={work.format}
          onClose={() => setDialog(null)}
          onOpen={(data, name) => replace(data, `"${name}" is open.`)}
        />
      )}
    </Page>
  );
}
