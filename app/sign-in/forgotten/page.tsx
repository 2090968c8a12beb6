import Link from "next/link";
import { connection } from "next/server";
import type { ReactElement } from "react";
import { Entrance } from "@/components/accounts/entrance";
import { ForgottenForm } from "@/components/accounts/forgotten-form";
import { isMailConfigured } from "@/lib/platform/mail";

export const metadata = { title: "Forgotten password" };

export default async function ForgottenPasswordPage(): Promise<ReactElement> {
  await connection();
  return (
    <Entrance title="Forgotten password">
      {isMailConfigured() ? (
        <ForgottenForm />
      ) : (
        <p>This desk sends no mail. Ask the seller’s administrator for a link that sets a new password.</p>
      )}
      <Link href="/sign-in" prefetch={false} className="link">
        Back to sign in
      </Link>
    </Entrance>
  );
}
