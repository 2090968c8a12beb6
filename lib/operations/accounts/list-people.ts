import { z } from "zod";
import { ADMINISTRATORS } from "@/lib/ledger/base/actor";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";
import { personViews } from "./person-view";

export const listPeople = operation({
  roles: ADMINISTRATORS,
  input: z.object({}),
  async run() {
    const [people, suppliers, settings] = await Promise.all([
      personViews(db(), {}),
      db().supplier.findMany({ select: { id: true, name: true }, orderBy: { name: "asc" } }),
      db().installation.findFirstOrThrow({
        select: {
          sellerName: true,
          sellerAddress: true,
          sellerFacsimile: true,
          sellerEmail: true,
          requiresCodes: true,
        },
      }),
    ]);
    return { people, suppliers, ...settings };
  },
});
