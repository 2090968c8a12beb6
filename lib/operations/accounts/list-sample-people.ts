import type { Role } from "@/lib/ledger/base/actor";
import { deskClock } from "@/lib/platform/clock";
import { db } from "@/lib/platform/db";

export interface SamplePerson {
  id: string;
  name: string;
  role: Role;
  supplier: { id: string; name: string } | null;
}

/** Those whom a visitor to the sample may become. On a live desk there is nobody. */
export async function listSamplePeople(): Promise<SamplePerson[]> {
  if ((await deskClock()).mode !== "sample") return [];
  return db().user.findMany({
    where: { deactivatedAt: null },
    orderBy: [{ supplier: { name: "asc" } }, { role: "asc" }, { name: "asc" }],
    select: { id: true, name: true, role: true, supplier: { select: { id: true, name: true } } },
  });
}
