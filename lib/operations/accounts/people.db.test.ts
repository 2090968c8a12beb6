import { describe, expect, test } from "vitest";
import { systemContext } from "@/lib/ledger/base/context";
import { db } from "@/lib/platform/db";
import {
  enrol,
  HOUR_MS,
  invite,
  join,
  newVisitor,
  outcomes,
  passTime,
  PASSWORD,
  stageOf,
  tokenOf,
  twice,
  withEmptyDesk,
} from "@/test/support/accounts";
import { loadTokens } from "../tokens/list-tokens";
import { storeToken } from "../tokens/store-token";
import { acceptLink } from "./accept-link";
import * as commands from "./commands";
import { createFirstAdministrator } from "./create-first-administrator";
import { createSetupLink } from "./create-setup-link";
import { getPerson } from "./get-person";
import { listPeople } from "./list-people";
import { recoverAdministrator } from "./recover-administrator";
import { findSession } from "./sessions";
import { signInWithPassword } from "./sign-in-with-password";

withEmptyDesk();

const {
  deactivatePerson,
  invitePerson,
  reactivatePerson,
  requireCodes,
  resetAuthenticator,
  resetPassword,
  signOutEverywhere,
  updatePerson,
  updateSeller,
} = commands;
const SPENT = expect.stringContaining("This link has been used");
const SELLER = { sellerName: "Example Power", sellerAddress: "1 Example Quay" };

function setUp(path: string | null, email = "ada@desk.example") {
  return createFirstAdministrator(newVisitor(), {
    token: tokenOf(path),
    name: "Ada",
    email,
    ...SELLER,
    ...twice(PASSWORD),
  });
}

function accept(token: string) {
  return acceptLink(newVisitor(), { token, ...twice(PASSWORD) });
}

describe("the first administrator", () => {
  test("of several set-up links used together, one creates the administrator and names the seller", async () => {
    const [first, second] = [await createSetupLink(), await createSetupLink()];
    expect(
      await outcomes([setUp(first), setUp(first, "b@desk.example"), setUp(second, "c@desk.example")]),
    ).toEqual([SPENT, SPENT, "ok"]);
    expect(await listPeople(await systemContext(), {})).toMatchObject({
      ...SELLER,
      people: [{ role: "administrator" }],
    });
    expect(await createSetupLink()).toBeNull();
  });

  test("every fault in the form is named at once, and the link still works afterwards", async () => {
    const path = await createSetupLink();
    const bad = {
      token: tokenOf(path),
      sellerName: " ",
      sellerAddress: "",
      name: "A\nB",
      email: "ada",
      password: "short",
      passwordAgain: "other",
    };
    const fields = ["sellerName", "sellerAddress", "name", "email", "password", "passwordAgain"];
    await expect(createFirstAdministrator(newVisitor(), bad)).rejects.toMatchObject({
      problems: fields.map((field) => ({ field })),
    });
    expect(await stageOf(await setUp(path))).toBe("ready");
  });

  test("a set-up link lasts a day, and no other kind of link does its work", async () => {
    const path = await createSetupLink();
    expect(await outcomes([setUp((await invite("desk")).link), accept(tokenOf(path))])).toEqual([
      SPENT,
      SPENT,
    ]);
    passTime(24 * HOUR_MS);
    expect(await outcomes([setUp(path)])).toEqual([SPENT]);
  });
});

describe("links", () => {
  test("an invitation works once, within seven days", async () => {
    const [prompt, late] = [await invite("trader"), await invite("trader")];
    passTime(7 * 24 * HOUR_MS - 1);
    expect(await outcomes([accept(prompt.link), accept(prompt.link)])).toEqual([SPENT, "ok"]);
    passTime(1);
    expect(await outcomes([accept(late.link)])).toEqual([SPENT]);
    expect((await getPerson(await systemContext(), late)).status).toBe("link-expired");
  });

  test("a reset ends the password, the sessions and any earlier link", async () => {
    const [{ context }, trader] = [await join("administrator"), await join("trader")];
    const [first, second] = [await resetPassword(context, trader), await resetPassword(context, trader)];
    expect(await stageOf(trader.token)).toBe("signed out");
    await expect(
      signInWithPassword(trader.visitor, { email: trader.email, password: PASSWORD }),
    ).rejects.toThrow("is wrong");
    expect(await outcomes([accept(tokenOf(first.path))])).toEqual([SPENT]);
    expect(await stageOf(await accept(tokenOf(second.path)))).toBe("ready");
  });

  test("a reset revokes the API tokens that the old password could have made", async () => {
    const trader = await join("trader");
    await storeToken(db(), trader.userId, { name: "Mine", scopes: [], days: 1 });
    await resetPassword(await systemContext(), trader);
    expect(await loadTokens(db(), trader.userId)).toMatchObject([{ status: "revoked" }]);
  });

  test("deactivation ends a link for good", async () => {
    const [{ context }, invited] = [await join("administrator"), await invite("viewer")];
    await deactivatePerson(context, invited);
    await reactivatePerson(context, invited);
    expect(await outcomes([accept(invited.link)])).toEqual([SPENT]);
  });
});

describe("people", () => {
  test.each([
    ["trader", null],
    ["regulator", "ANY"],
  ] as const)(
    "inviting a %s with supplier %s is refused beside the form's other faults",
    async (role, supplierId) => {
      await expect(
        invitePerson(await systemContext(), { name: "", email: "", role, supplierId }),
      ).rejects.toMatchObject({
        problems: [{ field: "name" }, { field: "email", message: "is required" }, { field: "supplierId" }],
      });
    },
  );

  test("an invitation needs an unused email address and a real supplier", async () => {
    const { context, email } = await join("administrator");
    await expect(
      invitePerson(context, { name: "Twin", email: email.toUpperCase(), role: "viewer", supplierId: "NONE" }),
    ).rejects.toMatchObject({
      problems: [
        { field: "email", message: "already belongs to Our administrator" },
        { field: "supplierId", message: "is not one of the desk's suppliers" },
      ],
    });
  });

  test("a role changes within its kind, from the next request", async () => {
    const [{ context }, { userId, token }] = [await join("administrator"), await join("trader")];
    await expect(updatePerson(context, { userId, name: "T", role: "desk" })).rejects.toThrow(
      "role: must be Authorised trader or Viewer",
    );
    await updatePerson(context, { userId, name: "T", role: "viewer" });
    expect((await findSession(token))?.actor).toMatchObject({ name: "T", role: "viewer" });
  });

  test("the last administrator stays, and one who has not accepted is no successor", async () => {
    const { context, userId } = await join("administrator");
    const successor = await invite("administrator");
    const last = "is the last administrator who can sign in";
    await expect(deactivatePerson(context, { userId })).rejects.toThrow(last);
    await expect(updatePerson(context, { userId, name: "A", role: "desk" })).rejects.toThrow(last);
    await accept(successor.link);
    await deactivatePerson(context, { userId });
    expect((await getPerson(context, { userId })).status).toBe("deactivated");
  });

  test.each([deactivatePerson, resetPassword])(
    "two administrators cannot shut each other out at once (%#)",
    async (shutOut) => {
      const [one, other] = [await join("administrator"), await join("administrator")];
      expect(await outcomes([shutOut(one.context, other), shutOut(other.context, one)])).toEqual([
        expect.stringContaining("last administrator"),
        "ok",
      ]);
    },
  );

  test.each(["desk", "regulator", "trader", "viewer"] as const)(
    "the %s role can neither see nor manage people",
    async (role) => {
      const [{ context }, { userId }] = [await join(role), await join("administrator")];
      for (const run of [...Object.values(commands), listPeople, getPerson]) {
        await expect(run(context, { userId } as never)).rejects.toMatchObject({ code: "forbidden" });
      }
    },
  );

  test("recovery gives a deactivated administrator who has lost everything a way in, and nobody else", async () => {
    const [lost, other, trader] = [
      await join("administrator"),
      await join("administrator"),
      await join("trader"),
    ];
    await enrol(lost);
    await deactivatePerson(other.context, lost);
    const { path } = await recoverAdministrator(await systemContext(), lost);
    expect(await stageOf(await accept(tokenOf(path)))).toBe("ready");
    await expect(recoverAdministrator(await systemContext(), trader)).rejects.toThrow(other.email);
  });

  test("every change is audited once, and neither the log nor the list of people holds a secret", async () => {
    const { context } = await join("administrator");
    const before = await db().auditEntry.count();
    const trader = await join("trader");
    const { secret, recoveryCodes } = await enrol(trader);
    const { passwordHash } = await db().user.findUniqueOrThrow({ where: { id: trader.userId } });
    const listed = await listPeople(context, {});
    await signOutEverywhere(context, trader);
    const { path } = await resetPassword(context, trader);
    const repeatable = [
      () => resetAuthenticator(context, trader),
      () => updatePerson(context, { ...trader, name: "T", role: "viewer" }),
      () => deactivatePerson(context, trader),
      () => reactivatePerson(context, trader),
      () => requireCodes(context, { required: true }),
      () => updateSeller(context, { ...SELLER, sellerAddress: "2 Example Quay" }),
    ];
    for (const change of repeatable) await Promise.all([change(), change()]);

    const entries = await db().auditEntry.findMany({
      where: { chain: "desk" },
      orderBy: { sequence: "asc" },
      skip: before,
    });
    expect(entries.map(({ action }) => action)).toEqual([
      "person.invited",
      "person.joined",
      "authenticator.enrolled",
      "sessions.ended",
      "password.reset",
      "authenticator.removed",
      "person.updated",
      "person.deactivated",
      "person.reactivated",
      "codes.required",
      "seller.updated",
    ]);
    for (const hidden of [PASSWORD, passwordHash, secret, tokenOf(path), trader.token, ...recoveryCodes]) {
      expect(JSON.stringify([entries, listed])).not.toContain(hidden);
    }
  });
});
