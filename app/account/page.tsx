import type { ReactElement } from "react";
import { AuthenticatorSection } from "@/components/accounts/authenticator-section";
import { PasswordSection } from "@/components/accounts/password-section";
import { ROLE_POWERS } from "@/components/accounts/role-powers";
import { SessionsSection } from "@/components/accounts/sessions-section";
import { TokensSection } from "@/components/api/tokens-section";
import { Facts } from "@/components/ui/facts";
import { Page, Section } from "@/components/ui/page";
import { ROLE_NAMES } from "@/lib/ledger/base/actor";
import { getAccount } from "@/lib/operations/accounts/get-account";
import { listTokens } from "@/lib/operations/tokens/list-tokens";
import { query } from "@/lib/web/page";

export const metadata = { title: "Your account" };

export default async function AccountPage(): Promise<ReactElement> {
  const account = await query(getAccount, {});
  const { name, email, role, supplierName } = account;
  return (
    <Page title="Your account" narrow>
      <Section title="Details" lead="An administrator can change your name or your role.">
        <Facts
          facts={[
            ["Name", name],
            ["Email address", email],
            [
              "Role",
              `${ROLE_NAMES[role]}${supplierName ? ` for ${supplierName}` : ""}\n${ROLE_POWERS[role]}`,
            ],
          ]}
        />
      </Section>
      <PasswordSection email={email} hasPassword={account.hasPassword} />
      <AuthenticatorSection account={account} />
      <SessionsSection sessionCount={account.sessionCount} />
      <TokensSection owner={account} tokens={await query(listTokens, {})} />
    </Page>
  );
}
