import { z } from "zod";
import { db } from "@/lib/platform/db";
import { EVERYONE } from "../actor";
import { found } from "../errors";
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
