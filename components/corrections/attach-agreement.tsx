"use client";

import { useRouter } from "next/navigation";
import type { ReactElement } from "react";
import { useForm } from "react-hook-form";
import { TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { post, type Failure } from "@/components/form/send";

export function AttachAgreement({ amendmentId }: { amendmentId: string }): ReactElement {
  const router = useRouter();
  const form = useForm({ defaultValues: { agreement: null as FileList | null } });

  async function attach({ agreement }: { agreement: FileList | null }): Promise<Failure | undefined> {
    const body = new FormData();
    if (agreement?.[0]) body.set("agreement", agreement[0]);
    const outcome = await post(`/api/amendments/${amendmentId}/agreement`, body);
    if (!outcome.ok) return outcome;
    router.refresh();
    return undefined;
  }

  return (
    <Form form={form} onSubmit={attach} submitLabel="Attach it, and amend the trades">
      <TextField
        name="agreement"
        label="The supplier’s written agreement"
        type="file"
        hint="Up to 20 MB. The supplier and the regulators can read it."
      />
    </Form>
  );
}
