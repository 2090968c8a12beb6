import Link from "next/link";
import type { ReactElement } from "react";
import { CommandButton, CommandDialog, CommandForm } from "@/components/form/command-form";
import { TextArea } from "@/components/form/fields";
import { Section } from "@/components/ui/page";
import { formatInstant } from "@/lib/exact/format";
import type { LetterView } from "@/lib/operations/confirmations/read-letters";

export function SupplierReplies({
  letter: { roundId, number, status },
}: {
  letter: LetterView;
}): ReactElement {
  return (
    <>
      {status === "issued" && (
        <CommandButton
          variant="primary"
          command="acceptLetters"
          input={{ roundId, numbers: [number] }}
          label="Accept"
        />
      )}
      {(status === "issued" || status === "accepted") && (
        <CommandDialog
          command="askCorrection"
          input={{ roundId, number }}
          values={{ message: "" }}
          label="Ask for a correction"
          title={`Ask for a correction to ${number}`}
          submitLabel="Send to the desk"
        >
          <TextArea
            name="message"
            label="What is wrong?"
            hint="The formula and your valid percentage prevail over any letter (section 6.2)."
          />
        </CommandDialog>
      )}
    </>
  );
}

function Message({
  by,
  at,
  children,
}: {
  by: string | null;
  at: string;
  children: string | null;
}): ReactElement {
  return (
    <div className="border-line border-l-2 pl-3">
      <p className="text-muted text-xs">
        {by}, {formatInstant(at)}
      </p>
      <p className="whitespace-pre-line">{children}</p>
    </div>
  );
}

export function CorrectionThread({
  letter: { roundId, date, requests },
  canAnswer,
}: {
  letter: LetterView;
  canAnswer: boolean;
}): ReactElement | null {
  if (requests.length === 0) return null;
  const hint = (
    <>
      If a quote was wrong,{" "}
      <Link className="link" href={`/desk/rounds/${roundId}/days/${date}`}>
        correct it and reprice the day
      </Link>
      . That issues superseding letters.
    </>
  );
  return (
    <Section title="Correction requests">
      {requests.map(({ id, message, askedBy, askedAt, reply }) => (
        <div key={id} className="flex flex-col gap-2">
          <Message by={askedBy} at={askedAt}>
            {message}
          </Message>
          {reply && (
            <Message by={reply.by} at={reply.at}>
              {reply.answer}
            </Message>
          )}
          {!reply && !canAnswer && <p className="text-muted">The desk has yet to answer.</p>}
          {!reply && canAnswer && (
            <CommandForm
              command="answerCorrection"
              input={{ roundId, requestId: id }}
              values={{ answer: "" }}
              submitLabel="Send the answer"
            >
              <TextArea name="answer" label="Answer" hint={hint} />
            </CommandForm>
          )}
        </div>
      ))}
    </Section>
  );
}
