import type { ReactElement } from "react";
import { useFormContext } from "react-hook-form";
import { FieldRow, TextField } from "@/components/form/fields";
import { Stat, Stats } from "@/components/ui/facts";
import { Columns, Scroll, Section } from "@/components/ui/page";
import { noticeDeadlines, type Notice } from "@/lib/calculators/gilts/notice";
import { formatDay } from "@/lib/exact/format";
import { InputNotes } from "../mark-views";
import type { Delivery } from "./calculate";
import { MonthGrid } from "./month-grid";
import { Figure } from "../figure";
import { Result, Stack, StepStats } from "./parts";
import type { Values } from "./values";

function Deadlines({ notice }: { notice: Notice }): ReactElement {
  return (
    <Scroll label="Deadlines">
      <table aria-label="Deadlines" className="data-table [&_td]:py-1.5">
        <thead>
          <tr>
            <th scope="col">By (London time)</th>
            <th scope="col">Duty under the Administrative Procedures</th>
          </tr>
        </thead>
        <tbody>
          {noticeDeadlines(notice).map(({ day, time, party, duty }) => (
            <tr key={duty}>
              <td className="sm:whitespace-nowrap">
                {formatDay(day)}, {time}
              </td>
              <td>
                <span className="font-medium">{party}:</span> {duty}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

export function NoticeSection({ calendar, notice }: Pick<Delivery, "calendar" | "notice">): ReactElement {
  const { setValue } = useFormContext<Values>();
  return (
    <Section
      title="Notice and settlement"
      lead="The Seller chooses the day by giving notice. After 11:00 it counts on the next business day. On the Last Notice Day, 10:00 is the last moment. Gilts change hands in CREST, the settlement system."
    >
      {calendar.result && <StepStats steps={calendar.result.working} />}
      <InputNotes of={["days"]} />
      <Columns>
        <Stack>
          <FieldRow>
            <TextField
              name="noticeDay"
              label="Notice given on"
              placeholder={calendar.result?.firstNoticeDay}
              hint="Blank is the First Notice Day"
            />
            <TextField
              name="noticeTime"
              label="At (London time)"
              placeholder="HH:MM"
              hint="Blank is in good time"
            />
          </FieldRow>
          {calendar.result && (
            <MonthGrid
              calendar={calendar.result}
              notice={notice.result}
              onChoose={(day) => setValue("noticeDay", day)}
            />
          )}
        </Stack>
        <Result of={notice}>
          {(result) => (
            <Stack>
              <Stats>
                <Stat label="Notice Day" note={result.late ? "Given late, so it counts a day on" : undefined}>
                  <Figure title="Notice Day" steps={result.working}>
                    {formatDay(result.noticeDay)}
                  </Figure>
                </Stat>
                <Stat label="Settlement Day">
                  <Figure title="Settlement Day" steps={result.working}>
                    {formatDay(result.settlementDay)}
                  </Figure>
                </Stat>
              </Stats>
              <Deadlines notice={result} />
            </Stack>
          )}
        </Result>
      </Columns>
    </Section>
  );
}
