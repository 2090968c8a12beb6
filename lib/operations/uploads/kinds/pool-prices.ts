import { dec } from "@/lib/exact/decimal";
import { formatCount, formatDate, formatEur } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import { readPoolPrices } from "@/lib/files/readers/pool-prices";
import type { Row, Table } from "@/lib/files/table";
import { DESK } from "@/lib/ledger/base/actor";
import {
  comparePoolPrices,
  isChange,
  lockPoolPrices,
  storePoolDays,
  type PoolDayChange,
} from "@/lib/ledger/delivery/pool-prices";
import type { Db } from "@/lib/platform/db";
import { addMonths, monthDates, monthName, monthOf } from "@/lib/settlement/months";
import { daySpan, MINUTE_MS, utcStamp, type PricePeriod } from "@/lib/settlement/periods";
import { isComplete, meanPrice } from "@/lib/settlement/pool-days";
import { poolDayHash } from "@/lib/verify/chain";
import type { Change, Kind } from "./kind";

const MAX_NAMED = 3;
/** The day-ahead auction's own limits have lain within these, in €/MWh. */
const USUAL_PRICES = { low: -600, high: 5000 };

function some(names: string[]): string {
  const more = names.length - MAX_NAMED;
  return names.slice(0, MAX_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function previewRow({ held, day }: PoolDayChange): Row {
  const change: Change = day.corrected > 0 ? "Changed" : day.added > 0 ? "New" : "Same";
  return {
    date: day.date,
    added: String(day.added),
    corrected: String(day.corrected),
    mean: meanPrice(day),
    held: held ? meanPrice(held) : null,
    whole: isComplete(day) ? "Complete" : "Has gaps",
    change,
    // So that the preview's fingerprint stands for every price, and for the version that it replaces.
    hash: poolDayHash({ ...day, version: held?.version ?? 0 }),
  };
}

async function warningsFor(db: Db, changes: PoolDayChange[]): Promise<string[]> {
  const gapped = changes.filter(({ day }) => !isComplete(day)).map(({ day }) => formatDate(day.date));
  const odd = changes.flatMap(({ day }) => {
    const price = day.periods.find(
      ([, , one]) => dec(one).lt(USUAL_PRICES.low) || dec(one).gt(USUAL_PRICES.high),
    )?.[2];
    return price ? `${formatEur(price)} on ${formatDate(day.date)}` : [];
  });
  const issued = await db.deliveryMonth.findMany({
    where: {
      month: { in: [...new Set(changes.map(({ day }) => monthOf(day.date)))] },
      issuedAt: { not: null },
    },
    distinct: "month",
    orderBy: { month: "asc" },
  });
  return [
    ...issued.map(
      ({ month }) =>
        `Statements for ${monthName(month)} have been issued. They will wait for you to revise them.`,
    ),
    ...(odd.length > 0 ? [`Check these prices, which are unusual: ${some(odd)}.`] : []),
    ...(gapped.length > 0
      ? [
          `${formatCount(gapped.length, "day")} will still have gaps: ${some(gapped)}. The market’s day starts at 23:00, so each Irish day needs two daily files.`,
        ]
      : []),
  ];
}

export const poolPricesKind: Kind<PricePeriod> = {
  roles: DESK,
  read: readPoolPrices,
  lock: lockPoolPrices,

  async plan(db, context, _target, files) {
    const compared = await comparePoolPrices(
      db,
      context,
      // The rows are taken out of the files, so that years of them are not held while the days are stored.
      files.flatMap(({ rows }) => rows.splice(0)),
    );
    const changes = compared.filter(isChange);
    const table: Table = {
      title: "Pool prices read",
      columns: [
        { key: "date", label: "Irish day", type: "date" },
        { key: "added", label: "New periods", type: "number" },
        { key: "corrected", label: "Corrected periods", type: "number" },
        { key: "mean", label: "Mean once stored (€/MWh)", type: "number", places: 2 },
        { key: "held", label: "Mean now (€/MWh)", type: "number", places: 2 },
        { key: "whole", label: "Day once stored" },
      ],
      rows: compared.map(previewRow),
    };
    const source = some(files.map(({ name }) => name));
    return {
      table,
      warnings: await warningsFor(db, changes),
      store: () => storePoolDays(db, context, changes, { source }),
    };
  },

  /** Every half hour of last month, in UTC. */
  template(_db, { clock }) {
    const { first, last } = monthDates(addMonths(monthOf(irishDate(clock.now())), -1));
    const [from, step] = [daySpan(first).from, 30 * MINUTE_MS];
    const rows = Array.from({ length: (daySpan(last).to - from) / step }, (_, index) => ({
      start: utcStamp(from + index * step),
      minutes: "30",
    }));
    return Promise.resolve({
      title: "Pool prices",
      columns: [
        { key: "start", label: "Start (UTC)" },
        { key: "minutes", label: "Minutes", type: "number" },
        { key: "price", label: "Price (€/MWh)", type: "number" },
      ],
      rows,
    });
  },
};
