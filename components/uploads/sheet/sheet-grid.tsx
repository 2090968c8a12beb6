"use client";

import { memo, useEffect, useRef, type PointerEvent, type ReactElement } from "react";
import { columnLetters, isInRange, type Range } from "@/lib/files/address";
import type { DrawnSheet, Role } from "@/lib/files/drawing";

/** Each differs in its type as well as its colour. */
export const LOOKS: Record<Role, { name: string; look: string }> = {
  heading: { name: "Heading", look: "bg-line font-semibold" },
  label: { name: "Label", look: "bg-accent-wash text-accent" },
  figure: { name: "Figure", look: "bg-good-wash text-good num font-semibold" },
  "left-out": { name: "Left out", look: "text-muted italic" },
  fault: { name: "At fault", look: "bg-bad-wash text-bad font-semibold underline decoration-wavy" },
};

const BOX = "border-line h-7 border px-2 whitespace-nowrap";
const EDGE = `${BOX} bg-wash text-muted sticky cursor-pointer text-center font-normal`;

interface RowProps {
  row: DrawnSheet["rows"][number];
  columns: DrawnSheet["columns"];
  followsGap: boolean;
  /** The selected columns, each with a comma on both sides: text, so that an unchanged row is not drawn again. */
  selected: string;
}

const Row = memo(function Row({ row, columns, followsGap, selected }: RowProps): ReactElement {
  return (
    <tr data-row={row.index} className={followsGap ? "border-t-edge border-t-4 border-double" : ""}>
      <th scope="row" className={`${EDGE} left-0`}>
        {row.index + 1}
        {row.isHidden && " (hidden)"}
      </th>
      {columns.map(({ index }, at) => {
        const [text, role] = row.cells[at] ?? [];
        const isSelected = selected.includes(`,${index},`);
        return (
          <td
            key={index}
            data-column={index}
            data-selected={isSelected || undefined}
            title={role && LOOKS[role].name}
            className={`${BOX} data-selected:outline-navy min-w-14 cursor-cell -outline-offset-2 data-selected:outline-2 ${role ? LOOKS[role].look : ""}`}
          >
            {text}
          </td>
        );
      })}
    </tr>
  );
});

/** The cell under the pointer, or the whole row or column whose edge it is on. */
function rangeAt({ target }: PointerEvent): Range | null {
  const cell = (target as Element).closest<HTMLElement>("td, th");
  const [row, column] = [cell?.parentElement?.dataset.row, cell?.dataset.column];
  if (row === undefined && column === undefined) return null;
  const [top, left] = [Number(row ?? 0), Number(column ?? 0)];
  return {
    top,
    left,
    bottom: row === undefined ? Infinity : top,
    right: column === undefined ? Infinity : left,
  };
}

function spanning(a: Range, b: Range): Range {
  const [top, left] = [Math.min(a.top, b.top), Math.min(a.left, b.left)];
  const [bottom, right] = [Math.max(a.bottom, b.bottom), Math.max(a.right, b.right)];
  return bottom === Infinity && right === Infinity ? b : { top, left, bottom, right };
}

interface SheetGridProps {
  label: string;
  sheet: DrawnSheet;
  selection: Range[];
  /** Whenever this changes, the selection is brought into view. */
  reveal: unknown;
  onSelect: (range: Range) => void;
}

/** Drag, or click with Shift, to select a range. On a touch screen, tap one corner and then the other. */
export function SheetGrid({ label, sheet, selection, reveal, onSelect }: SheetGridProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const gesture = useRef<{ anchor?: Range; isDragging?: boolean; awaitsCorner?: boolean }>({});
  useEffect(() => {
    if (reveal)
      frame.current?.querySelector("[data-selected]")?.scrollIntoView({ block: "nearest", inline: "center" });
  }, [reveal]);
  // Only the frame is scrolled to the first fault, so that the page stays at the message.
  useEffect(() => {
    const fault = frame.current?.querySelector<HTMLElement>(`[title="${LOOKS.fault.name}"]`);
    if (!frame.current || !fault) return;
    const { clientWidth, clientHeight } = frame.current;
    frame.current.scrollTo(
      fault.offsetLeft + fault.offsetWidth - clientWidth,
      fault.offsetTop - clientHeight / 2,
    );
  }, [sheet]);

  function begin(event: PointerEvent, extend: boolean): void {
    const [range, { anchor }] = [rangeAt(event), gesture.current];
    if (!range) return;
    const isTouch = event.pointerType === "touch";
    gesture.current = {
      anchor: extend && anchor ? anchor : range,
      isDragging: !isTouch,
      awaitsCorner: isTouch && !extend,
    };
    onSelect(spanning(gesture.current.anchor ?? range, range));
  }

  const { columns, rows } = sheet;
  return (
    <div
      ref={frame}
      role="group"
      aria-label={label}
      tabIndex={0}
      className="border-line relative max-h-80 w-fit max-w-full overflow-auto border"
    >
      <table
        className="border-collapse bg-white text-xs select-none"
        onPointerDown={(event) => event.pointerType !== "touch" && begin(event, event.shiftKey)}
        onPointerOver={(event) => event.buttons === 1 && gesture.current.isDragging && begin(event, true)}
        onPointerUp={(event) => {
          // A touch that scrolls ends without this event.
          if (event.pointerType === "touch") begin(event, Boolean(gesture.current.awaitsCorner));
          gesture.current.isDragging = false;
        }}
      >
        <thead>
          <tr>
            <th scope="col" className={`${EDGE} top-0 left-0 z-10`}>
              <span className="sr-only">Row</span>
            </th>
            {columns.map(({ index, isHidden }) => (
              <th key={index} scope="col" data-column={index} className={`${EDGE} top-0`}>
                {columnLetters(index)}
                {isHidden && " (hidden)"}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => {
            const selected = columns.filter(({ index }) =>
              selection.some((range) => isInRange(range, row.index, index)),
            );
            return (
              <Row
                key={row.index}
                row={row}
                columns={columns}
                followsGap={row.index > (rows[at - 1]?.index ?? -1) + 1}
                selected={`,${selected.map(({ index }) => index).join()},`}
              />
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
