import Link from "next/link";
import type { ReactElement } from "react";
import { Thread } from "@/components/confirmations/thread";
import { CommandDialog, CommandForm } from "@/components/form/command-form";
import { TextArea } from "@/components/form/fields";
import type { StatementView } from "@/lib/operations/statements/get-statement";

export function QueryButton({
  statement: { number, status, queried },
}: {
  statement: StatementView;
}): ReactElement | null {
  if (status === "superseded" || queried) return null;
  return (
    <CommandDialog
      command="queryStatement"
      input={{ number }}
      values={{ message: "" }}
      label="Query this statement"
      title={`Query ${number}`}
      submitLabel="Send to the desk"
    >
      <TextArea
        name="message"
        label="What is wrong?"
        hint="Name the trade, the day and the period if you can."
      />
    </CommandDialog>
  );
}

export function QueryThread({
  statement: { queries, month },
  canAnswer,
}: {
  statement: StatementView;
  canAnswer: boolean;
}): ReactElement {
  const hint = (
    <>
      If a price was wrong,{" "}
      <Link className="link" href={`/desk/pool-prices?month=${month}`}>
        correct it
      </Link>{" "}
      and revise the month.
    </>
  );
  const answerForm = (queryId: string): ReactElement => (
    <CommandForm
      command="answerStatementQuery"
      input={{ queryId }}
      values={{ answer: "" }}
      submitLabel="Send the answer"
    >
      <TextArea name="answer" label="Answer" hint={hint} />
    </CommandForm>
  );
  return <Thread title="Queries" requests={queries} answerForm={canAnswer ? answerForm : undefined} />;
}
