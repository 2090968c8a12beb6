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
import { sendCommand, type Failure } from "./send";
import { useOnward } from "./use-onward";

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
  onDone?: (result: CommandResult<Name>) => void;
}

/** A form that runs one command. The server's zod schema is the only validation, and its errors land at the fields. */
export function CommandForm<Name extends CommandName>(props: CommandFormProps<Name>): ReactElement {
  const { command, input, values, toInput, success, next, clears, onDone, children, actions, ...look } =
    props;
  const router = useRouter();
  const goOn = useOnward("push");
  const form = useForm({ values, resetOptions: { keepDirtyValues: true } });
  const [loading, startLoading] = useTransition();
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
    const outcome = await sendCommand(command, {
      ...(toInput ? toInput(typed) : typed),
      ...input,
    } as CommandInput<Name>);
    if (!outcome.ok) return outcome;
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
    <Form form={form} onSubmit={submit} busy={loading} actions={actions} {...look}>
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
  const hydrated = useHydrated();
  return (
    <>
      <Button {...opener} aria-haspopup="dialog" disabled={!hydrated} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          <CommandForm
            {...form}
            onDone={(result) => {
              setOpen(false);
              onDone?.(result);
            }}
          />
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

  async function run(): Promise<void> {
    const outcome = await sendCommand(command, input);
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
