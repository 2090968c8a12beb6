import Link from "next/link";
import type { ReactElement } from "react";
import { CommandButton, CommandDialog, CommandForm } from "@/components/form/command-form";
import { TextArea } from "@/components/form/fields";
import type { LetterView } from "@/lib/operations/confirmations/read-letters";
import { Thread } from "./thread";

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

export function CorrectionThread({
  letter: { roundId, date, requests },
  canAnswer,
}: {
  letter: LetterView;
  canAnswer: boolean;
}): ReactElement {
  const hint = (
    <>
      If a quote was wrong,{" "}
      <Link className="link" href={`/desk/rounds/${roundId}/days/${date}`}>
        correct it and reprice the day
      </Link>
      . If a percentage was, choose “Amend or cancel”, which also answers this request.
    </>
  );
  const answerForm = (requestId: string): ReactElement => (
    <CommandForm
      command="answerCorrection"
      input={{ roundId, requestId }}
      values={{ answer: "" }}
      submitLabel="Send the answer"
    >
      <TextArea name="answer" label="Answer" hint={hint} />
    </CommandForm>
  );
  return (
    <Thread title="Correction requests" requests={requests} answerForm={canAnswer ? answerForm : undefined} />
  );
}
