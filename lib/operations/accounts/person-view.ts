import type { IsoInstant } from "@/lib/exact/irish-time";
import type { Role } from "@/lib/ledger/base/actor";
import type { Db } from "@/lib/platform/db";
import type { Prisma } from "@/lib/platform/generated/client";
import { realNowMs } from "@/lib/platform/real-time";

export type PersonStatus = "active" | "invited" | "reset" | "link-expired" | "deactivated";

/** All that a page may know of an account. */
export interface PersonView {
  id: string;
  name: string;
  email: string;
  role: Role;
  supplierName: string | null;
  status: PersonStatus;
  hasPassword: boolean;
  hasAuthenticator: boolean;
  recoveryCodesLeft: number;
  sessionCount: number;
  lastSignedInAt: IsoInstant | null;
}

function statusOf(user: Prisma.UserGetPayload<{ include: { link: true } }>, now: Date): PersonStatus {
  if (user.deactivatedAt) return "deactivated";
  if (!user.link || user.oidcSubject || user.passwordHash) return "active";
  if (user.link.expiresAt <= now) return "link-expired";
  return user.link.kind === "invitation" ? "invited" : "reset";
}

export async function personViews(tx: Db, where: { id?: string }): Promise<PersonView[]> {
  const now = new Date(realNowMs());
  const users = await tx.user.findMany({
    where,
    orderBy: [{ role: "asc" }, { name: "asc" }],
    include: {
      link: true,
      authenticator: true,
      supplier: { select: { name: true } },
      _count: { select: { sessions: { where: { expiresAt: { gt: now } } } } },
    },
  });
  return users.map((user) => ({
    id: user.id,
    name: user.name,
    email: user.email,
    role: user.role,
    supplierName: user.supplier?.name ?? null,
    status: statusOf(user, now),
    hasPassword: user.passwordHash !== null,
    hasAuthenticator: user.authenticator?.confirmed ?? false,
    recoveryCodesLeft: user.authenticator?.recoveryCodeHashes.length ?? 0,
    sessionCount: user._count.sessions,
    lastSignedInAt: user.lastSignedInAt?.toISOString() ?? null,
  }));
}
