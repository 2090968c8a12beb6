import Link from "next/link";
import type { ReactElement } from "react";
import { dayOfWeek } from "@/lib/exact/dates";
import { formatDay, formatNumber } from "@/lib/exact/format";
import type { CalendarDay, DayPriceStatus } from "@/lib/operations/pool-prices/get-pool-prices";

const LOOKS: Record<DayPriceStatus, { word: string; colours: string }> = {
  complete: { word: "Complete", colours: "bg-good-wash text-good" },
  partial: { word: "Gaps", colours: "bg-warn-wash text-warn" },
  missing: { word: "None", colours: "bg-bad-wash text-bad" },
  ahead: { word: "Ahead", colours: "bg-wash text-muted" },
};
const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/** A complete day shows its mean price, and any other says what it lacks. */
export function PriceCalendar({ days, chosen }: { days: CalendarDay[]; chosen?: string }): ReactElement {
  return (
    <div className="text-xs">
      <div aria-hidden className="text-muted mb-1 grid grid-cols-7 gap-1 text-center">
        {WEEKDAYS.map((name) => (
          <span key={name}>{name}</span>
        ))}
      </div>
      <ol className="grid grid-cols-7 gap-1">
        {days.map(({ date, status, mean, version }, index) => (
          <li key={date} style={index === 0 ? { gridColumnStart: dayOfWeek(date) } : undefined}>
            <Link
              prefetch={false}
              href={`/desk/pool-prices?day=${date}#day`}
              aria-current={date === chosen ? "date" : undefined}
              className={`flex flex-col items-center rounded py-1.5 hover:underline aria-[current]:ring-2 ${LOOKS[status].colours}`}
            >
              <span className="text-sm font-semibold">{index + 1}</span>
              <span>{status === "complete" && mean ? formatNumber(mean, 2) : LOOKS[status].word}</span>
              <span className="sr-only">
                , {formatDay(date)}, {LOOKS[status].word}
                {version > 1 && `, version ${version}`}
              </span>
            </Link>
          </li>
        ))}
      </ol>
    </div>
  );
}
