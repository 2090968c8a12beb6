import { z } from "zod";
import { formatNumber } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import type { Table } from "@/lib/files/table";
import { writeCsv } from "@/lib/files/write-csv";
import { writeXlsx } from "@/lib/files/write-xlsx";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { loadLetterhead } from "@/lib/ledger/rounds/letterhead";
import { snapshot } from "@/lib/platform/db";
import { inChildProcess } from "../in-child-process";
import { operation } from "../operation";
import { logFilter } from "./log-filter";
import { countEntries, findEntries } from "./search-log";

const MAX_ENTRIES = 50_000;
/** Excel takes 32,767 characters in a cell. */
const MAX_CELL_LENGTH = 32_000;

/** Every entry that matches, oldest first. */
export const exportLog = inChildProcess(
  "exportLog",
  operation({
    roles: DESK_AND_REGULATORS,
    input: logFilter.extend({ format: z.enum(["csv", "xlsx"], "must be csv or xlsx") }),
    run: async (_context, { format, ...filter }) => {
      const { entries, letterhead } = await snapshot(async (tx) => {
        if ((await countEntries(tx, filter)) > MAX_ENTRIES)
          throw InputError.at(
            "from",
            `more than ${formatNumber(MAX_ENTRIES)} entries match: choose fewer days`,
          );
        return {
          entries: await findEntries(tx, filter, 0, MAX_ENTRIES),
          letterhead: await loadLetterhead(tx),
        };
      });
      const table: Table = {
        title: "Audit log",
        note: letterhead.banner,
        columns: [
          { key: "chain", label: "Log" },
          { key: "sequence", label: "Entry", type: "number" },
          { key: "at", label: "Time (UTC)", type: "utc-instant" },
          { key: "actorName", label: "Person" },
          { key: "actorId", label: "Person's id" },
          { key: "action", label: "Action" },
          { key: "hash", label: "Hash" },
          { key: "data", label: "Details" },
        ],
        rows: entries.reverse().map(({ sequence, data, ...entry }) => ({
          ...entry,
          sequence: String(sequence),
          data:
            format === "xlsx" && data.length > MAX_CELL_LENGTH
              ? `${data.slice(0, MAX_CELL_LENGTH)} … (cut here: the CSV has it whole)`
              : data,
        })),
      };
      return {
        name: `audit-${filter.chain}.${format}`,
        bytes: format === "csv" ? writeCsv([table]) : await writeXlsx([table]),
      };
    },
  }),
);
