import type { Basis } from "@/lib/calculators/gilts/basis";
import type { Hedge } from "@/lib/calculators/gilts/hedge";
import type { Shifts } from "@/lib/calculators/gilts/shifts";
import type { Table } from "@/lib/files/table";
import { number } from "./tables";

export function basisTable(basis: Basis[]): Table {
  const hasOwnDays = new Set(basis.map(({ deliveryDay }) => deliveryDay)).size > 1;
  return {
    title: "Basis",
    columns: [
      { key: "name", label: "Gilt" },
      { key: "remark", label: "Remark" },
      number("cleanPrice", "Clean price"),
      ...(hasOwnDays ? [{ key: "deliveryDay", label: "Held until", type: "date" } as const] : []),
      number("impliedRepo", "Implied repo (%)", 3),
      number("grossBasis", "Gross basis", 4),
      number("netBasis", "Net basis", 4),
      { key: "betterDay", label: "Better day", type: "date" },
      // The figure by which the day was chosen.
      basis.some(({ netBasis }) => netBasis)
        ? number("betterNet", "Net basis then", 4)
        : number("betterRepo", "Implied repo then (%)", 3),
    ],
    rows: basis.map(
      ({ name, cleanPrice, deliveryDay, grossBasis, netBasis, impliedRepo, cheapest, better }) => ({
        name,
        remark: cheapest ? "Cheapest" : null,
        cleanPrice,
        deliveryDay,
        impliedRepo,
        grossBasis,
        netBasis,
        betterDay: better.deliveryDay,
        betterRepo: better.impliedRepo,
        betterNet: better.netBasis,
      }),
    ),
  };
}

export function hedgeTable({ gilts, futureBasisPointValue }: Hedge): Table {
  return {
    title: "Yields and hedges",
    note: futureBasisPointValue
      ? `A basis point moves one lot of the future by £${futureBasisPointValue}.`
      : undefined,
    columns: [
      { key: "name", label: "Gilt" },
      number("cleanPrice", "Clean price"),
      number("yield", "Yield (%)", 6),
      number("modifiedDuration", "Modified duration", 6),
      number("basisPointValue", "Basis point, per £100", 6),
      number("holdingBasisPointValue", "Basis point, holding (£)", 2),
      number("hedgeLots", "Hedge (lots)", 2),
      ...(gilts.some(({ warnings }) => warnings.length > 0) ? [{ key: "remark", label: "Remark" }] : []),
    ],
    rows: gilts.map(
      ({
        name,
        cleanPrice,
        modifiedDuration,
        basisPointValue,
        holdingBasisPointValue,
        hedgeLots,
        ...rest
      }) => ({
        name,
        cleanPrice,
        yield: rest.yield,
        modifiedDuration,
        basisPointValue,
        holdingBasisPointValue,
        hedgeLots,
        remark: rest.warnings.join(" ") || null,
      }),
    ),
  };
}

export function rangesTable({ ranges }: Shifts): Table {
  return {
    title: "Cheapest as yields shift",
    columns: [
      { key: "cheapest", label: "Cheapest gilt" },
      number("from", "From (bp)"),
      number("to", "To (bp)"),
    ],
    rows: ranges.map(({ cheapest, from, to }) => ({ cheapest, from: String(from), to: String(to) })),
  };
}

export function shiftsTable({ shifts }: Shifts): Table {
  return {
    title: "Break-even futures prices",
    note: "Each gilt's is given as its excess over the cheapest's.",
    columns: [
      number("shift", "Shift (bp)"),
      { key: "cheapest", label: "Cheapest gilt" },
      number("futuresPrice", "Futures price", 2),
      ...(shifts[0]?.gilts ?? []).map(({ name }, index) => number(`gilt${index}`, name, 4)),
    ],
    rows: shifts.map(({ basisPoints, cheapest, futuresPrice, gilts }) => ({
      shift: String(basisPoints),
      cheapest,
      futuresPrice,
      ...Object.fromEntries(gilts.map(({ overCheapest }, index) => [`gilt${index}`, overCheapest])),
    })),
  };
}
