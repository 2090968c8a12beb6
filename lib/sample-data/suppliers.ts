import type { IsoDate } from "@/lib/exact/dates";
import { makeGrid, type Cell, type Grid } from "@/lib/rules/cells";
import { cellsOnOffer, DEFAULT_TERMS } from "@/lib/rules/terms";

// Every supplier, person and figure in this file is invented.

export interface SampleForm {
  /** Irish time. */
  time: string;
  percent: Grid;
  faxed?: boolean;
}

export interface SampleSupplier {
  id: string;
  name: string;
  story: string;
  newEntrant?: boolean;
  eligibilityMw: Grid;
  /** The first is lodged before the window. The others come on the afternoon of their date. */
  cover: [date: IsoDate, amountEur: string][];
  /** What it sends on the nth day of each window, counted from 0. */
  initial: (day: number) => SampleForm[];
  supplemental: (day: number) => SampleForm[];
}

const CELLS = cellsOnOffer(DEFAULT_TERMS);

/** Ten values in the form's order: four of baseload, four of mid-merit, two of peak. */
function grid(values: string): Grid {
  const list = values.split(" ");
  return makeGrid(CELLS, (cell) => list[CELLS.indexOf(cell)]);
}

function form(time: string, percentOf: (cell: Cell) => string | false): SampleForm[] {
  return [{ time, percent: makeGrid(CELLS, (cell) => percentOf(cell) || undefined) }];
}

const HAZEL_QUARTERS = ["2011-Q4", "2012-Q1", "", "2012-Q2", "2012-Q3"];

export const SAMPLE_SUPPLIERS: SampleSupplier[] = [
  {
    id: "ALDER",
    name: "Alder Sample Energy",
    story: "Large, with ample cover. Start here: it has not elected today.",
    eligibilityMw: grid("182.4 164.0 120.6 96.5 110.2 128.7 84.0 72.3 58.0 61.5"),
    cover: [["2011-06-20", "36000000"]],
    initial: (day) =>
      day < 7
        ? form("10:05", ({ product }) => (product === "peak" ? day < 3 && "40" : day < 3 ? "15" : "30"))
        : [],
    supplemental: (day) => (day < 3 ? form("09:40", () => (day === 0 ? "20" : "25")) : []),
  },
  {
    id: "BIRCH",
    name: "Birch Sample Power",
    story: "Short of credit cover, so its elections are scaled back.",
    eligibilityMw: grid("88.0 92.5 64.2 51.0 45.6 52.0 38.4 33.9 24.0 26.8"),
    cover: [
      ["2011-06-21", "3500000"],
      ["2011-06-29", "1250000"],
      ["2011-07-05", "2500000"],
    ],
    initial: (day) => ([0, 1, 2, 3, 7, 8].includes(day) ? form("10:48", () => "15") : []),
    supplemental: () => [],
  },
  {
    id: "HAZEL",
    name: "Hazel Sample Electric",
    story: "Small enough for the 25 MW rule: it can take a whole cell in a day.",
    eligibilityMw: grid("14.2 15.8 11.0 9.6 8.4 9.1 6.5 5.2 3.3 3.9"),
    cover: [["2011-06-20", "9500000"]],
    initial: (day) =>
      HAZEL_QUARTERS[day] ? form("09:52", ({ quarter }) => quarter === HAZEL_QUARTERS[day] && "100") : [],
    supplemental: (day) =>
      day < 3 ? form("10:12", ({ quarter }) => quarter <= "2012-Q1" && (day === 0 ? "15" : "25")) : [],
  },
  {
    id: "ROWAN",
    name: "Rowan Sample Supply",
    story: "Cautious. What it leaves over makes most of the supplemental pool.",
    eligibilityMw: grid("140.0 131.5 102.3 95.0 76.8 81.2 60.0 58.4 36.5 40.0"),
    cover: [["2011-06-22", "9000000"]],
    initial: (day) => (day % 3 === 0 ? form("08:41", ({ quarter }) => quarter !== "2012-Q3" && "10") : []),
    supplemental: (day) => (day === 0 ? form("08:41", ({ product }) => product === "peak" && "10") : []),
  },
  {
    id: "YEW",
    name: "Yew Sample Utilities",
    story: "Careless: fractions, a fax, a second form and a late one.",
    eligibilityMw: grid("42.0 39.6 30.5 0 27.3 31.0 22.8 19.4 12.1 0"),
    cover: [["2011-06-22", "7000000"]],
    initial: (day) => {
      const usual = grid("12.5 20 0.5 10 33.3 20 10 10 35 0");
      if (day === 1) return [{ time: "11:02", percent: usual }];
      if (day === 2) return [{ time: "09:04", percent: usual, faxed: true }, ...form("10:31", () => "5")];
      return day < 7 ? [{ time: "09:04", percent: usual }] : [];
    },
    supplemental: (day) => (day < 2 ? form("09:04", ({ quarter }) => quarter === "2011-Q4" && "20") : []),
  },
  {
    id: "WILLOW",
    name: "Willow Sample Retail",
    story: "A new entrant, so it may elect only in the supplemental window.",
    newEntrant: true,
    eligibilityMw: grid("30.0 30.0 24.0 24.0 12.0 12.0 10.0 10.0 8.0 8.0"),
    cover: [["2011-06-23", "5000000"]],
    initial: () => [],
    supplemental: (day) => (day < 3 ? form("10:26", () => "20") : []),
  },
];
