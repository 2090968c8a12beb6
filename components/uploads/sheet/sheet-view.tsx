"use client";

import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Actions } from "@/components/ui/page";
import { formatNumber } from "@/lib/exact/format";
import { cellAddress, parseRange, rangeAddress } from "@/lib/files/address";
import { figuresNamed, figureTitle, type Drawing, type DrawnSheet, type Figure } from "@/lib/files/drawing";
import type { ReadOptions } from "@/lib/files/read-options";
import { Pointer } from "./pointer";
import { LOOKS, SheetGrid } from "./sheet-grid";

/** A new one is made for each request, so that asking twice finds the cell twice. */
export interface Sought {
  name: string;
}

interface SheetViewProps {
  fileName: string;
  drawing: Drawing;
  options?: ReadOptions;
  sought?: Sought;
  /** Reads the file again. */
  onAnswer?: (options: ReadOptions) => void;
}

const MAX_LISTED = 200;

function extent({ rows, columns, height, width }: DrawnSheet): string {
  const parts = [
    rows.length < height && `${formatNumber(rows.length)} of ${formatNumber(height)} rows`,
    columns.length < width && `${columns.length} of ${formatNumber(width)} columns`,
  ].filter(Boolean);
  return parts.length > 0 ? `Showing ${parts.join(" and ")}, with any that are at fault.` : "";
}

function describe(figure: Figure): string {
  return `${cellAddress(figure.row, figure.column)} is ${figureTitle(figure) || "a figure"}, read as ${figure.value}.`;
}

/** The user's own sheet, with each cell marked as what it was taken for. */
export function SheetView({
  fileName,
  drawing,
  options = {},
  sought,
  onAnswer,
}: SheetViewProps): ReactElement | null {
  const { sheets, figures, meanings } = drawing;
  const [sheetName, setSheetName] = useState(sheets[0]?.name);
  const [address, setAddress] = useState("");
  const [found, setFound] = useState<Figure[]>();
  const [lastSought, setLastSought] = useState(sought);

  function find(wanted: Figure[]): void {
    if (wanted[0]) setSheetName(wanted[0].sheet);
    setFound(wanted);
    setAddress("");
  }
  function select(text: string): void {
    setAddress(text);
    setFound(undefined);
  }
  if (sought !== lastSought) {
    setLastSought(sought);
    find(sought ? figuresNamed(drawing, sought.name) : []);
  }

  const sheet = sheets.find(({ name }) => name === sheetName) ?? sheets[0];
  if (!sheet) return null;
  const own = (found ?? figures).filter((figure) => figure.sheet === sheet.name);
  const told = found
    ? own
    : own.filter(({ row, column }) => cellAddress(row, column) === address.toUpperCase());
  const selection = found
    ? own.map(({ row, column }) => ({ top: row, bottom: row, left: column, right: column }))
    : [parseRange(address)].filter((range) => range !== null);

  return (
    <div
      role="group"
      aria-label={`Sheet of ${fileName}`}
      className="border-line flex min-w-0 flex-col gap-2 rounded-md border bg-white p-2 sm:p-3"
    >
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1">
        <span className="font-medium">Your file, as it was read: {fileName}</span>
        <span className="flex flex-wrap gap-1 text-xs">
          {Object.values(LOOKS).map(({ name, look }) => (
            <span key={name} className={`border-line border px-2 py-0.5 ${look}`}>
              {name}
            </span>
          ))}
        </span>
        {figures.length > 0 && (
          <select
            className="input w-56 truncate pr-6"
            aria-label="Find a figure’s cell"
            value={told[0] && figures.indexOf(told[0]) < MAX_LISTED ? figures.indexOf(told[0]) : ""}
            onChange={({ target }) => find(figures.filter((_, at) => String(at) === target.value))}
          >
            <option value="">Find a figure…</option>
            {figures.slice(0, MAX_LISTED).map((figure, at) => (
              <option key={at} value={at}>
                {figureTitle(figure)} = {figure.value}
              </option>
            ))}
          </select>
        )}
      </div>
      {sheets.length > 1 && (
        <Actions>
          {sheets.map(({ name }) => (
            <Button
              key={name}
              small
              variant={name === sheet.name ? "primary" : "plain"}
              aria-pressed={name === sheet.name}
              onClick={() => setSheetName(name)}
            >
              {name}
            </Button>
          ))}
        </Actions>
      )}
      <SheetGrid
        label={sheet.name ?? "The file’s rows"}
        sheet={sheet}
        selection={selection}
        reveal={found}
        onSelect={(range) => select(rangeAddress(range))}
      />
      <p aria-live="polite" className="text-muted min-h-4 text-xs">
        {told.map(describe).join(" ") || extent(sheet)}
      </p>
      {onAnswer && meanings.length > 0 && (
        <Pointer
          key={JSON.stringify(options.points)}
          address={address}
          onAddress={select}
          prefix={sheets.length > 1 ? `${sheet.name}!` : ""}
          meanings={meanings}
          applied={options.points ?? {}}
          onRead={(points) => onAnswer({ ...options, points })}
        />
      )}
    </div>
  );
}
