import type { Role } from "@/lib/platform/generated/enums";

export type { Role };

export interface Actor {
  id: string;
  name: string;
  role: Role;
  /** Set for a trader or a viewer. */
  supplierId: string | null;
}

/** Acts when the clock or a job calls for it. */
export const SYSTEM: Actor = { id: "system", name: "DC Desk", role: "administrator", supplierId: null };

export const ADMINISTRATORS: readonly Role[] = ["administrator"];
export const DESK: readonly Role[] = ["administrator", "desk"];
/** Those who may see every supplier's figures. */
export const DESK_AND_REGULATORS: readonly Role[] = [...DESK, "regulator"];
export const TRADERS: readonly Role[] = ["trader"];
export const SUPPLIERS: readonly Role[] = ["trader", "viewer"];
export const EVERYONE: readonly Role[] = [...DESK_AND_REGULATORS, ...SUPPLIERS];

export const ROLE_NAMES: Record<Role, string> = {
  administrator: "Administrator",
  desk: "Desk",
  regulator: "Regulator",
  trader: "Authorised trader",
  viewer: "Viewer",
};

/** A filter that keeps a supplier's people to their own rows, and lets the desk and regulators see all. */
export function ownRows(actor: Actor): { supplierId?: string } {
  return actor.supplierId === null ? {} : { supplierId: actor.supplierId };
}
