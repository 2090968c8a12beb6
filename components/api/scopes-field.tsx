"use client";

import { useId, type ReactElement } from "react";
import { useFormContext } from "react-hook-form";
import { FieldError, useFieldError } from "@/components/form/problems";
import type { Role } from "@/lib/ledger/base/actor";
import { SCOPES, scopesFor } from "@/lib/operations/tokens/scopes";

const LEGEND = "What it may do";

export function ScopesField({ role }: { role: Role }): ReactElement {
  const errorId = useId();
  const { register } = useFormContext();
  return (
    <fieldset aria-describedby={errorId} className="flex flex-col gap-2">
      <legend className="mb-1 font-medium">{LEGEND}</legend>
      {scopesFor(role).map((scope) => (
        <label key={scope} className="flex items-start gap-2">
          <input
            type="checkbox"
            value={scope}
            data-label={LEGEND}
            className="accent-accent size-5 shrink-0"
            {...register("scopes")}
          />
          <span>
            {SCOPES[scope].allows} <code className="text-muted block text-xs">{scope}</code>
          </span>
        </label>
      ))}
      <FieldError id={errorId} error={useFieldError("scopes")} />
    </fieldset>
  );
}
