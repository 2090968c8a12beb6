"use client";

import { useRouter } from "next/navigation";
import type { ReactElement } from "react";
import { useForm } from "react-hook-form";
import { TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { post, withKey, type Failure } from "@/components/form/send";
import { useReview } from "@/components/form/use-review";

export function AttachAgreement({ amendmentId }: { amendmentId: string }): ReactElement {
  const router = useRouter();
  const form = useForm({ defaultValues: { agreement: null as FileList | null } });

  const review = useReview("attachAgreement", form);
  async function attach({ agreement }: { agreement: FileList | null }): Promise<Failure | undefined> {
    const file = agreement?.[0];
    if (!file)
      return {
        ok: false,
        code: "bad-input",
        message: "Nothing was saved. Check the following.",
        problems: [{ field: "agreement", message: "is required" }],
      };
    const outcome = await review.step({ amendmentId }, (reviewed) =>
      withKey([amendmentId, reviewed, file.name], (idempotencyKey) => {
        const body = new FormData();
        for (const [name, value] of Object.entries({ agreement: file, reviewed, idempotencyKey }))
          body.set(name, value);
        return post(`/api/amendments/${amendmentId}/agreement`, body);
      }),
    );
    if (!outcome?.ok) return outcome;
    router.refresh();
    return undefined;
  }

  return (
    <Form form={form} onSubmit={attach} review={review} submitLabel="Attach it, and amend the trades">
      <TextField
        name="agreement"
        label="The supplier’s written agreement"
        type="file"
        hint="Up to 20 MB. The supplier and the regulators can read it."
      />
    </Form>
  );
}
