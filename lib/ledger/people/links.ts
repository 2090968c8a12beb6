import { db, type Db } from "@/lib/platform/db";
import type { AccountLink, User } from "@/lib/platform/generated/client";
import type { LinkKind } from "@/lib/platform/generated/enums";
import { sha256 } from "@/lib/platform/hash";
import { isMailConfigured } from "@/lib/platform/mail";
import { realNowMs } from "@/lib/platform/real-time";
import { conflict } from "../base/errors";
import { randomToken } from "./random-token";

const LIFETIME_HOURS: Record<LinkKind, number> = { setup: 24, invitation: 7 * 24, reset: 24 };

export interface IssuedLink {
  /** Shown once: only its hash is kept. */
  path: string;
  hoursValid: number;
}

export interface PersonsLink extends IssuedLink {
  name: string;
  /** Null on a desk that sends no mail. */
  mailedTo: string | null;
}

/** A person's new link replaces their old one. */
export async function issueLink(tx: Db, kind: LinkKind, userId: string | null): Promise<IssuedLink> {
  const token = randomToken();
  const hoursValid = LIFETIME_HOURS[kind];
  if (userId !== null) await tx.accountLink.deleteMany({ where: { userId } });
  await tx.accountLink.create({
    data: {
      tokenHash: sha256(token),
      kind,
      userId,
      expiresAt: new Date(realNowMs() + hoursValid * 3_600_000),
    },
  });
  return { path: `/${kind === "setup" ? "set-up" : "set-password"}/${token}`, hoursValid };
}

/** Queues a mail of the person's link, if the desk sends mail, and gives its address. */
export async function mailLink(tx: Db, { id: userId, email }: User): Promise<string | null> {
  if (!isMailConfigured()) return null;
  const { tokenHash: linkHash } = await tx.accountLink.findUniqueOrThrow({ where: { userId } });
  await tx.outboundMail.deleteMany({ where: { linkHash, status: { not: "sent" } } });
  await tx.outboundMail.create({ data: { userId, linkHash, notBefore: new Date(0) } });
  return email;
}

/** Another path to the same link, made as its mail is sent, so that no database or backup ever holds a token. */
export async function mailablePath(tx: Db, tokenHash: string): Promise<string> {
  const token = randomToken();
  await tx.accountLink.updateMany({ where: { tokenHash }, data: { mailedHashes: { push: sha256(token) } } });
  return `/set-password/${token}`;
}

function findLink(tx: Db, token: string): Promise<(AccountLink & { user: User | null }) | null> {
  const tokenHash = sha256(token);
  return tx.accountLink.findFirst({
    where: {
      OR: [{ tokenHash }, { mailedHashes: { has: tokenHash } }],
      expiresAt: { gt: new Date(realNowMs()) },
    },
    include: { user: true },
  });
}

export async function hasAdministrator(tx: Db = db()): Promise<boolean> {
  return (await tx.user.count({ where: { role: "administrator" } })) > 0;
}

export async function isSetupLink(token: string, tx: Db = db()): Promise<boolean> {
  return (await findLink(tx, token))?.kind === "setup" && !(await hasAdministrator(tx));
}

export interface LinkHolder {
  userId: string;
  name: string;
  email: string;
  isInvitation: boolean;
}

/** Looking uses nothing up, since mail scanners open links. */
export async function findLinkHolder(token: string, tx: Db = db()): Promise<LinkHolder | null> {
  const link = await findLink(tx, token);
  if (!link?.user || link.user.deactivatedAt) return null;
  const { id, name, email } = link.user;
  return { userId: id, name, email, isInvitation: link.kind === "invitation" };
}

export function spentLink(): Error {
  return conflict(
    "This link has been used, has been replaced or has expired. If you have just used it, sign in.",
  );
}
