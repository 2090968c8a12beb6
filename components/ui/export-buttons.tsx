"use client";

import { createContext, use, useState, type ReactElement } from "react";
import type { Table } from "@/lib/files/table";
import { Button } from "./button";
import { Actions } from "./page";
import { saveFile } from "./save-file";
import { Alert } from "./status";
import { useHydrated } from "./use-hydrated";

// The writers load on first use, so that no page pays for them.
const WRITERS = {
  csv: async (tables: Table[]) => (await import("@/lib/files/write-csv")).writeCsv(tables),
  xlsx: async (tables: Table[]) => (await import("@/lib/files/write-xlsx")).writeXlsx(tables),
};

/** Adds to every download within it what the page says around its tables, such as a warning. */
export const ExportNotesContext = createContext((tables: Table[]): Table[] => tables);

interface ExportButtonsProps {
  /** Becomes the file's name. */
  name: string;
  /** A function, when the tables are costly to make. */
  tables: Table[] | (() => Table[]);
}

export function ExportButtons({ name, tables }: ExportButtonsProps): ReactElement {
  const [failure, setFailure] = useState("");
  const hydrated = useHydrated();
  const withNotes = use(ExportNotesContext);

  async function save(format: keyof typeof WRITERS): Promise<void> {
    setFailure("");
    try {
      const bytes = await WRITERS[format](withNotes(typeof tables === "function" ? tables() : tables));
      saveFile(`${name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}.${format}`, bytes);
    } catch (error) {
      setFailure(`The file could not be made. ${error instanceof Error ? error.message : ""}`);
    }
  }

  return (
    <Actions>
      {(["csv", "xlsx"] as const).map((format) => (
        <Button
          key={format}
          small
          disabled={!hydrated}
          aria-label={`${name} as ${format.toUpperCase()}`}
          onClick={() => void save(format)}
        >
          {format.toUpperCase()}
        </Button>
      ))}
      {failure && <Alert tone="bad">{failure}</Alert>}
    </Actions>
  );
}
