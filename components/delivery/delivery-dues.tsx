import Link from "next/link";
import type { ReactElement } from "react";
import { Alert } from "@/components/ui/status";
import { formatDay, formatEur } from "@/lib/exact/format";
import { getDeliveryDues } from "@/lib/operations/holdings/get-delivery";
import { monthName } from "@/lib/settlement/months";
import { query } from "@/lib/web/page";

const MAX_STATEMENTS = 4;

/** On the supplier's home: margin to lodge, and statements that either side has yet to pay. */
export async function DeliveryDues(): Promise<ReactElement> {
  const { calls, statements } = await query(getDeliveryDues, {});
  const isLate = statements.some(
    ({ status, outstanding }) => status === "overdue" && outstanding.startsWith("-"),
  );
  return (
    <>
      {calls.map(({ number, roundId, status, shortEur, dueOn }) => (
        <Alert
          key={number}
          tone={status === "overdue" ? "bad" : "warn"}
          title={status === "overdue" ? "Margin is overdue" : "Margin is called"}
        >
          <Link className="link" href={`/supplier/margin?round=${roundId}`}>
            Lodge {formatEur(shortEur)} of cover by {formatDay(dueOn)}
          </Link>
        </Alert>
      ))}
      {statements.length > 0 && (
        <Alert
          tone={isLate ? "bad" : "info"}
          title={isLate ? "A payment is overdue" : "Statements not yet paid"}
        >
          {statements.slice(-MAX_STATEMENTS).map(({ number, month, outstanding, dueOn }) => (
            <Link key={number} className="link block py-0.5" href={`/statements/${number}`}>
              {monthName(month)}: {outstanding.startsWith("-") ? "you pay" : "the seller pays you"}{" "}
              {formatEur(outstanding.replace("-", ""))} by {formatDay(dueOn)}
            </Link>
          ))}
          {statements.length > MAX_STATEMENTS && (
            <Link className="link block py-0.5" href="/supplier/statements">
              And {statements.length - MAX_STATEMENTS} more
            </Link>
          )}
        </Alert>
      )}
    </>
  );
}
