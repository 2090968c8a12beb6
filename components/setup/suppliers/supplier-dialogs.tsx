import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { FieldRow, TextArea, TextField } from "@/components/form/fields";
import type { SupplierDetails } from "@/lib/operations/suppliers/list-suppliers";

/** Table 1 of the subscription form. Only the name is required. */
function DetailFields({ withCode }: { withCode?: boolean }): ReactElement {
  return (
    <>
      <FieldRow>
        <TextField name="name" label="Participant entity name" />
        {withCode && (
          <TextField
            name="id"
            label="Code"
            hint="Up to 12 letters, digits and hyphens. It cannot be changed."
          />
        )}
      </FieldRow>
      <TextArea name="address" label="Address" />
      <FieldRow>
        <TextField name="telephone" label="Telephone" type="tel" />
        <TextField name="facsimile" label="Facsimile" type="tel" />
        <TextField name="email" label="Email address" type="email" />
      </FieldRow>
      <FieldRow>
        <TextField name="authorisedRepresentative" label="Authorised representative" />
        <TextField name="attention" label="For the attention of" />
      </FieldRow>
    </>
  );
}

export function NewSupplierButton(): ReactElement {
  return (
    <CommandDialog
      command="createSupplier"
      label="New supplier"
      opener={{ variant: "primary" }}
      title="New supplier"
      submitLabel="Create the supplier"
    >
      <p className="text-muted">Only the name and the code are required.</p>
      <DetailFields withCode />
    </CommandDialog>
  );
}

export function EditSupplierButton({
  supplier: { id, roundIds, isDeletable, ...details },
}: {
  supplier: SupplierDetails;
}): ReactElement {
  return (
    <CommandDialog
      command="updateSupplier"
      input={{ id }}
      values={details}
      label="Edit"
      opener={{ small: true }}
      title={`Edit ${details.name}`}
      submitLabel="Save"
    >
      <p className="text-muted">Letters already issued keep the details that they were issued with.</p>
      <DetailFields />
    </CommandDialog>
  );
}

export function DeleteSupplierButton({
  supplier: { id, name },
}: {
  supplier: SupplierDetails;
}): ReactElement {
  return (
    <CommandDialog
      command="deleteSupplier"
      input={{ id }}
      label="Delete"
      opener={{ small: true }}
      title={`Delete ${name}`}
      variant="danger"
      submitLabel="Delete the supplier"
    >
      <p>
        It has never been used. Its invitations and its place in any round go with it, and its code is free
        again.
      </p>
    </CommandDialog>
  );
}

export function RetireSupplierButton({
  supplier: { id, name },
}: {
  supplier: SupplierDetails;
}): ReactElement {
  return (
    <CommandDialog
      review
      command="retireSupplier"
      input={{ supplierId: id }}
      values={{ reason: "" }}
      label="Retire"
      opener={{ small: true }}
      title={`Retire ${name}`}
      variant="danger"
      submitLabel="Retire it for good"
    >
      <p>
        It can elect no more, and join no round. Its trades run on, and its people can still sign in to read
        them. To stop it for a time, suspend it in its round.
      </p>
      <TextField name="reason" label="Reason" />
    </CommandDialog>
  );
}
