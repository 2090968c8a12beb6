"use client";

import { useState, type KeyboardEvent, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Actions } from "@/components/ui/page";
import { parseRange, rangeAddress } from "@/lib/files/address";
import { isLabelText, TABLE } from "@/lib/files/drawing";
import { IGNORE_COLUMN, MAX_POINTS, type Points } from "@/lib/files/read-options";

interface PointerProps {
  /** As it was selected or typed. */
  address: string;
  onAddress: (address: string) => void;
  /** Goes before a range, in a file of several sheets. */
  prefix: string;
  meanings: string[];
  /** Those that the file was last read with. */
  applied: Points;
  onRead: (points: Points) => void;
}

const NAMES: Record<string, string> = { [TABLE]: "Read only these", [IGNORE_COLUMN]: "Leave out" };

/** By a meaning that shows the file to have such labels. */
const LABEL_EXAMPLES: Record<string, string> = {
  Quarter: "Peak, or Q4 2011",
  Contract: "Q4 2011, or Dec 2011",
};

/** Or Enter would submit a form around the upload. */
function holdEnter(event: KeyboardEvent): void {
  if (event.key === "Enter") event.preventDefault();
}

/** Gathers what the user says that ranges hold, and has the file read that way. */
export function Pointer({
  address,
  onAddress,
  prefix,
  meanings,
  applied,
  onRead,
}: PointerProps): ReactElement {
  const [points, setPoints] = useState(applied);
  const [label, setLabel] = useState("");
  const [range, entries] = [parseRange(address), Object.entries(points)];
  const isCell = range !== null && range.top === range.bottom && range.left === range.right;
  const example = meanings.map((meaning) => LABEL_EXAMPLES[meaning]).find(Boolean);
  const isChanged = JSON.stringify(points) !== JSON.stringify(applied);

  function point(meaning: string): void {
    if (range) setPoints({ ...points, [prefix + rangeAddress(range)]: meaning });
    onAddress("");
    setLabel("");
  }

  return (
    <div role="group" aria-label="Pointing" className="flex flex-col gap-2">
      <Actions>
        <label className="flex items-center gap-2">
          Cells
          <input
            className="input w-28"
            placeholder="B2:E4"
            value={address}
            aria-invalid={address !== "" && !range}
            onChange={({ target }) => onAddress(target.value)}
            onKeyDown={holdEnter}
          />
        </label>
        {!range && (
          <span className="text-muted">To correct the reading, select cells and say what they hold.</span>
        )}
        {range && <span>hold:</span>}
        {range &&
          meanings.map((meaning) => (
            <Button
              key={meaning}
              small
              disabled={entries.length >= MAX_POINTS}
              onClick={() => point(meaning)}
            >
              {NAMES[meaning] ?? meaning}
            </Button>
          ))}
      </Actions>
      {isCell && example && (
        <Actions>
          <label className="flex items-center gap-2">
            Or it stands for
            <input
              className="input w-40"
              placeholder={example}
              maxLength={40}
              value={label}
              onChange={({ target }) => setLabel(target.value)}
              onKeyDown={holdEnter}
            />
          </label>
          <Button small disabled={!isLabelText(label)} onClick={() => point(label)}>
            Read it as that
          </Button>
        </Actions>
      )}
      {(entries.length > 0 || isChanged) && (
        <Actions>
          {entries.map(([cells, meaning]) => (
            <span key={cells} className="bg-accent-wash inline-flex items-center rounded-md pl-2 text-xs">
              {cells}: {NAMES[meaning] ?? meaning}
              <button
                type="button"
                className="size-7"
                aria-label={`Take back ${cells}`}
                onClick={() => setPoints(Object.fromEntries(entries.filter(([other]) => other !== cells)))}
              >
                ×
              </button>
            </span>
          ))}
          {isChanged && (
            <Button small variant="primary" onClick={() => onRead(points)}>
              {entries.length > 0 ? "Read as pointed" : "Read without pointing"}
            </Button>
          )}
        </Actions>
      )}
    </div>
  );
}
