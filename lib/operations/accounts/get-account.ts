import { z } from "zod";
import { EVERYONE } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";
import { personViews } from "./person-view";

export const getAccount = operation({
  roles: EVERYONE,
  input: z.object({}),
  async run({ actor }) {
    const [[person], { requiresCodes }] = await Promise.all([
      personViews(db(), { id: actor.id }),
      db().installation.findFirstOrThrow({ select: { requiresCodes: true } }),
    ]);
    return { ...found(person, "person"), requiresCodes };
  },
});
