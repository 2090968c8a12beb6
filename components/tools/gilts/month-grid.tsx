import type { ReactElement } from "react";
import type { DeliveryCalendar } from "@/lib/calculators/gilts/calendar";
import { isLondonBusinessDay } from "@/lib/calculators/gilts/london-days";
import type { Notice } from "@/lib/calculators/gilts/notice";
import { addDays, dateParts, dayOfWeek, eachDay, type IsoDate } from "@/lib/exact/dates";
import { formatMonthName } from "@/lib/exact/format";

interface MonthGridProps {
  calendar: DeliveryCalendar;
  notice: Notice | null;
  onChoose: (day: IsoDate) => void;
}

/** The weekdays from the first notice to the last settlement. Each day on which notice may be given is a button. */
export function MonthGrid({ calendar, notice, onChoose }: MonthGridProps): ReactElement {
  const { firstNoticeDay, lastTradingDay, lastNoticeDay, lastSettlementDay, closedDay } = calendar;
  const monday = addDays(firstNoticeDay, 1 - dayOfWeek(firstNoticeDay));
  const days = eachDay(monday, lastSettlementDay).filter((day) => dayOfWeek(day) <= 5);
  const keyDays = {
    [firstNoticeDay]: "First notice",
    [lastTradingDay]: "Last trading",
    [lastNoticeDay]: "Last notice",
  };

  function cell(day: IsoDate): ReactElement {
    const isOpen = isLondonBusinessDay(day) && day !== closedDay;
    const takesNotice = isOpen && day >= firstNoticeDay && day <= lastNoticeDay;
    let [look, mark] = [takesNotice ? "bg-accent-wash hover:border-accent" : "bg-wash text-muted", ""];
    if (day === notice?.noticeDay) [look, mark] = ["bg-accent text-white", "Notice"];
    if (day === notice?.settlementDay) [look, mark] = ["bg-good text-white", "Settles"];

    const parts = dateParts(day);
    const className = `flex min-h-14 flex-col rounded border border-transparent px-1 py-0.5 text-left text-xs leading-tight sm:px-1.5 ${look}`;
    const content = (
      <>
        <span className="font-semibold">
          {parts.day} {formatMonthName(parts.month)}
        </span>{" "}
        <span>{isOpen ? keyDays[day] : day === closedDay ? "Closed" : "Bank holiday"}</span>{" "}
        <span className="mt-auto font-semibold">{mark}</span>
      </>
    );
    return takesNotice ? (
      <button
        key={day}
        type="button"
        aria-pressed={day === notice?.noticeDay}
        className={className}
        onClick={() => onChoose(day)}
      >
        {content}
      </button>
    ) : (
      <div key={day} className={className}>
        {content}
      </div>
    );
  }

  return (
    <figure>
      <div
        role="group"
        aria-label="Notice Period"
        className="grid grid-cols-5 gap-1 [print-color-adjust:exact]"
      >
        {["Mon", "Tue", "Wed", "Thu", "Fri"].map((weekday) => (
          <span key={weekday} aria-hidden className="text-muted px-1.5 text-xs font-semibold">
            {weekday}
          </span>
        ))}
        {days.map(cell)}
      </div>
      <figcaption className="text-muted mt-1 text-xs">Choose a blue day to give notice on it.</figcaption>
    </figure>
  );
}
