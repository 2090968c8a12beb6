import type { ReactElement } from "react";
import { TextArea, TextField } from "@/components/form/fields";

export function SellerFields(): ReactElement {
  return (
    <>
      <TextField
        name="sellerName"
        label="Seller's name"
        autoComplete="organization"
        hint="As it should appear on confirmation letters."
      />
      <TextArea name="sellerAddress" label="Seller's address" />
    </>
  );
}
