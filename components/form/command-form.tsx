"use client";

import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useState, useTransition, type ReactElement } from "react";
import { useForm, type FieldValues } from "react-hook-form";
import { Button, type ButtonLook } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Alert } from "@/components/ui/status";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { CommandInput, CommandName, CommandResult } from "@/lib/web/commands";
import { Form, type FormLook } from "./form";
import { ErrorSummary } from "./problems";
import { sendCommand, type Failure, type Outcome } from "./send";
import { useUnsavedCheck } from "./unsaved";
import { useOnward } from "./use-onward";
import { useReview } from "./use-review";

interface CommandFormProps<Name extends CommandName> extends FormLook {
  command: Name;
  /** The part of the input that the user does not edit, such as ids. */
  input?: Partial<CommandInput<Name>>;
  /** What the fields start with. Untouched fields follow it when the page's data changes. */
  values?: FieldValues;
  /** Reshapes the fields' values, where they are not the input as it stands. */
  toInput?: (values: FieldValues) => object;
  success?: string;
  /** Where to go afterwards. Without it, the page's data is reloaded. */
  next?: string | ((result: CommandResult<Name>) => string);
  /** Puts the fields back to `values` afterwards, for a form that adds one record after another. */
  clears?: boolean;
  /** Shows what the command will do before it does it. */
  review?: boolean;
  /** It acts on what is stored, and edits nothing. A form with no fields, or one that clears, always does. */
  isAction?: boolean;
  onDone?: (result: CommandResult<Name>) => void;
  /** Where the page itself is the review and `input` has its fingerprint: shows the figures afresh. By default, a reload. */
  onOvertaken?: () => Promise<void>;
}

/** A form that runs one command. The server's zod schema is the only validation, and its errors land at the fields. */
export function CommandForm<Name extends CommandName>(props: CommandFormProps<Name>): ReactElement {
  const {
    command,
    input,
    values,
    toInput,
    success,
    next,
    clears,
    review,
    isAction,
    onDone,
    onOvertaken,
    children,
    actions,
    ...look
  } = props;
  const router = useRouter();
  const goOn = useOnward("push");
  const form = useForm({ values, resetOptions: { keepDirtyValues: true } });
  const [loading, startLoading] = useTransition();
  const reviewing = useReview(command, form);
  const checkUnsaved = useUnsavedCheck();
  const holdsEdits = Boolean(values) && !isAction && !clears && !review;
  const [done, setDone] = useState(false);
  // Read so that the form tracks which fields were touched.
  void form.formState.dirtyFields;

  const follow = useEffectEvent(() =>
    form.subscribe({
      formState: { values: true },
      callback: ({ type }) => type === "change" && setDone(false),
    }),
  );
  useEffect(() => follow(), []);

  async function submit(typed: FieldValues): Promise<Failure | undefined> {
    setDone(false);
    const stop = holdsEdits ? undefined : checkUnsaved();
    if (stop) return stop;
    const whole = { ...(toInput ? toInput(typed) : typed), ...input };
    const send = (reviewed?: string): Promise<Outcome<CommandResult<Name>>> =>
      sendCommand(command, { reviewed, ...whole } as CommandInput<Name>);
    const outcome = await (review ? reviewing.step(whole, send) : send());
    if (outcome?.ok === false && outcome.code === "conflict" && "reviewed" in whole)
      startLoading(() => (onOvertaken ? onOvertaken() : router.refresh()));
    if (!outcome?.ok) return outcome;
    form.reset(clears ? values : typed, { keepDirtyValues: false });
    startLoading(() => {
      setDone(true);
      onDone?.(outcome.result);
      if (next) goOn(typeof next === "string" ? next : next(outcome.result));
      router.refresh();
    });
    return undefined;
  }

  return (
    <Form
      form={form}
      onSubmit={submit}
      busy={loading}
      actions={actions}
      holdsEdits={holdsEdits}
      review={review ? { ...reviewing, atOnce: !values } : undefined}
      {...look}
    >
      {children}
      {done && success && <Alert tone="good">{success}</Alert>}
    </Form>
  );
}

type CommandDialogProps<Name extends CommandName> = CommandFormProps<Name> & {
  label: string;
  title: string;
  opener?: ButtonLook;
};

/** A button that opens a CommandForm: for a reason, a confirmation or a few fields. */
export function CommandDialog<Name extends CommandName>({
  label,
  title,
  opener,
  onDone,
  ...form
}: CommandDialogProps<Name>): ReactElement {
  const [open, setOpen] = useState(false);
  const [failure, setFailure] = useState<Failure>();
  const [isProposed, setProposed] = useState(false);
  const hydrated = useHydrated();
  const checkUnsaved = useUnsavedCheck();
  function show(): void {
    setFailure(checkUnsaved());
    setProposed(false);
    setOpen(true);
  }
  return (
    <>
      <Button {...opener} aria-haspopup="dialog" disabled={!hydrated} onClick={show}>
        {label}
      </Button>
      {open && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          {failure && <ErrorSummary failure={failure} />}
          {isProposed && (
            <Alert title="Proposed">
              Nothing has changed yet. It takes effect when a colleague approves it, under Duties.
            </Alert>
          )}
          {!failure && !isProposed && (
            <CommandForm
              {...form}
              isAction
              onDone={(result) => {
                if ((result as { awaitsApproval?: boolean } | null)?.awaitsApproval) setProposed(true);
                else setOpen(false);
                onDone?.(result);
              }}
            />
          )}
        </Dialog>
      )}
    </>
  );
}

interface CommandButtonProps<Name extends CommandName> extends ButtonLook {
  command: Name;
  input: CommandInput<Name>;
  label: string;
}

/** Runs a command at one click, and reloads the page's data. */
export function CommandButton<Name extends CommandName>({
  command,
  input,
  label,
  ...look
}: CommandButtonProps<Name>): ReactElement {
  const router = useRouter();
  const hydrated = useHydrated();
  const [working, startWorking] = useTransition();
  const [failure, setFailure] = useState<Failure>();

  const checkUnsaved = useUnsavedCheck();

  async function run(): Promise<void> {
    const outcome = checkUnsaved() ?? (await sendCommand(command, input));
    if (outcome.ok) startWorking(() => router.refresh());
    else setFailure(outcome);
  }

  return (
    <>
      <Button {...look} disabled={!hydrated || working} onClick={() => startWorking(run)}>
        {label}
        {working && "…"}
      </Button>
      {failure && (
        <Dialog title={label} onClose={() => setFailure(undefined)}>
          <ErrorSummary failure={failure} />
        </Dialog>
      )}
    </>
  );
}
