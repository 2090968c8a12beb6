import { ADMINISTRATORS } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";
import { onePerson } from "./fields";
import { personViews } from "./person-view";

export const getPerson = operation({
  roles: ADMINISTRATORS,
  input: onePerson,
  async run({ actor }, { userId }) {
    const [person] = await personViews(db(), { id: userId });
    return { ...found(person, "person"), isSelf: userId === actor.id };
  },
});
