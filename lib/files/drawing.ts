import { FUEL_NAMES } from "@/lib/rules/formula";
import { isCellLabel, parseMonth } from "./parse/labels";
import { foldText } from "./parse/text";
import type { Place } from "./sheet";

/** What a cell was taken for. Where it served twice, the later of these stands. */
export const ROLES = ["left-out", "heading", "label", "figure", "fault"] as const;
export type Role = (typeof ROLES)[number];

/** The top of a sheet and the rows around its faults, as the user sees them. Positions are counted from 0. */
export interface DrawnSheet {
  name: string | null;
  /** Of the whole sheet. */
  height: number;
  width: number;
  columns: { index: number; isHidden?: boolean }[];
  /** A cell for each of `columns`, or null where there is nothing. */
  rows: { index: number; isHidden?: boolean; cells: ([text: string, role: Role] | null)[] }[];
}

export interface Figure extends Required<Place> {
  value: string;
  name: string;
  part?: string;
}

/** How a file was read, as plain data of a bounded size. */
export interface Drawing {
  sheets: DrawnSheet[];
  figures: Figure[];
  /** What the user may say that a range holds. */
  meanings: string[];
}

/** Meanings that any range may be given: the only part of its sheet to read, and the figures of a grid. */
export const TABLE = "Table";
export const FIGURES = "Figures";

const FUEL_AND_SIDE = new RegExp(`^(${Object.values(FUEL_NAMES).join("|")}) | (bid|ask)$`, "gi");

/** What a single cell may be said to stand for: "Peak", "Q4 2011", "Dec 2011" or "Coal Q4 2011 Bid". */
export function isLabelText(said: string): boolean {
  const label = said.trim().replace(FUEL_AND_SIDE, "");
  return isCellLabel(label) || parseMonth(label) !== null;
}

export function figureTitle({ name, part }: Pick<Figure, "name" | "part">): string {
  return [name, part].filter(Boolean).join(": ");
}

/** A name is matched as its supplier is, whatever its case. */
export function figuresNamed({ figures }: Drawing, name: string): Figure[] {
  const wanted = foldText(name);
  return figures.filter((figure) => foldText(figure.name) === wanted);
}
