import type { ReactElement } from "react";
import { TextField } from "@/components/form/fields";

export function ReasonField({
  readers = "The supplier and the regulators",
}: {
  readers?: string;
}): ReactElement {
  return <TextField name="reason" label="Reason" hint={`${readers} read it, so name no other supplier.`} />;
}
