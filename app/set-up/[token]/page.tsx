import type { ReactElement } from "react";
import { Entrance } from "@/components/accounts/entrance";
import { NewPasswordFields } from "@/components/accounts/password-fields";
import { SellerFields } from "@/components/accounts/seller-fields";
import { SignInForm } from "@/components/accounts/sign-in-form";
import { SpentLink } from "@/components/accounts/spent-link";
import { TextField } from "@/components/form/fields";
import { isSetupLink } from "@/lib/ledger/people/links";
import type { PageProps } from "@/lib/web/page";

export const metadata = { title: "Set up the desk" };

export default async function SetUpPage({ params }: PageProps<{ token: string }>): Promise<ReactElement> {
  const { token } = await params;
  if (!(await isSetupLink(token)))
    return <SpentLink>If the desk has no administrator yet, restart it for a new link.</SpentLink>;
  return (
    <Entrance
      title="Set up the desk"
      lead="Name the seller, and create its first administrator: you. You can invite everyone else afterwards."
    >
      <SignInForm way="setup" token={token} onward="/sign-in/continue" submitLabel="Create the administrator">
        <SellerFields />
        <TextField name="name" label="Your name" autoComplete="name" />
        <TextField name="email" label="Your email address" type="email" autoComplete="username" />
        <NewPasswordFields />
      </SignInForm>
    </Entrance>
  );
}
