import { DESK, SUPPLIERS, type Role } from "@/lib/ledger/base/actor";

/** The roles that someone may move between. Nobody crosses from one party to another, having seen its figures. */
export function rolesOfKind(role: Role): readonly Role[] {
  return [DESK, SUPPLIERS].find((kind) => kind.includes(role)) ?? [role];
}
