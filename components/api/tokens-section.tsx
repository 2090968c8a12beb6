import Link from "next/link";
import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { Empty, Section } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import { formatInstant } from "@/lib/exact/format";
import type { TokenView } from "@/lib/operations/tokens/list-tokens";
import { NewTokenButton, type TokenOwner } from "./new-token-button";

const STATUS_NAMES: Record<TokenView["status"], string> = {
  active: "Active",
  expired: "Expired",
  revoked: "Revoked",
};

function TokenItem({ token }: { token: TokenView }): ReactElement {
  const { id, name, ending, scopes, status, expiresAt, lastUsedAt } = token;
  return (
    <li className="flex items-start justify-between gap-3 py-2.5">
      <div className="min-w-0">
        <p>
          <span className="font-medium wrap-anywhere">{name}</span>{" "}
          <Badge tone={status === "active" ? "good" : "neutral"}>{STATUS_NAMES[status]}</Badge>
        </p>
        <p className="font-mono text-xs">
          …{ending} · {scopes.join(", ")}
        </p>
        <p className="text-muted text-xs">
          {status !== "revoked" &&
            `${status === "active" ? "Expires" : "Expired"} ${formatInstant(expiresAt)}. `}
          {lastUsedAt ? `Last used ${formatInstant(lastUsedAt)}.` : "Never used."}
        </p>
      </div>
      {status === "active" && (
        <CommandDialog
          command="revokeToken"
          input={{ tokenId: id }}
          label="Revoke"
          title={`Revoke ${name}`}
          submitLabel="Revoke token"
          opener={{ small: true }}
        >
          <p>Any system that uses this token is refused from its next request. This cannot be undone.</p>
        </CommandDialog>
      )}
    </li>
  );
}

export function TokensSection({
  owner: { email, role, hasPassword },
  tokens,
}: {
  owner: TokenOwner;
  tokens: TokenView[];
}): ReactElement {
  return (
    <Section
      id="tokens"
      title="API tokens"
      lead={
        <>
          A token lets one of your own systems use the desk in your name. See the{" "}
          <Link href="/docs/api" prefetch={false} className="link">
            API reference
          </Link>
          .
        </>
      }
      actions={<NewTokenButton email={email} role={role} hasPassword={hasPassword} />}
    >
      {tokens.length === 0 ? (
        <Empty>You have no tokens.</Empty>
      ) : (
        <ul className="divide-line divide-y">
          {tokens.map((token) => (
            <TokenItem key={token.id} token={token} />
          ))}
        </ul>
      )}
    </Section>
  );
}
