import { expect, test } from "vitest";
import type { Context } from "@/lib/ledger/base/context";
import { db } from "@/lib/platform/db";
import { join, PASSWORD, withEmptyDesk } from "@/test/support/accounts";
import { deactivatePerson } from "../accounts/deactivate-person";
import { reactivatePerson } from "../accounts/reactivate-person";
import { signOutEverywhere } from "../accounts/sign-out-everywhere";
import { createToken } from "./create-token";
import { MAX_ACTIVE_TOKENS } from "./limits";
import { listTokens } from "./list-tokens";
import { presentToken } from "./present-token";
import { revokeToken } from "./revoke-token";
import { storeToken } from "./store-token";

withEmptyDesk();

function create(context: Context, changes: object = {}) {
  return createToken(context, {
    name: "Trading system",
    scopes: ["trading:read"],
    days: 30,
    currentPassword: PASSWORD,
    ...changes,
  });
}

test("a token acts as its owner, and its secret is stored nowhere", async () => {
  const { context } = await join("trader");
  const { secret } = await create(context);
  expect(await presentToken(secret, "other")).toMatchObject({
    actor: context.actor,
    scopes: ["trading:read"],
    count: 1,
  });
  const [listed] = await listTokens(context, {});
  expect(listed).toMatchObject({
    status: "active",
    ending: secret.slice(-4),
    lastUsedAt: expect.any(String),
  });
  const log = await db().auditEntry.findMany({ where: { action: "token.created" } });
  expect(log).toHaveLength(1);
  expect(JSON.stringify([await db().apiToken.findMany(), log])).not.toContain(secret.slice(4, -4));
});

test("signing out everywhere revokes a person's tokens only if asked, and nobody else's", async () => {
  const [{ context }, other] = [await join("trader"), await join("trader")];
  const [own, others] = [await create(context), await create(other.context)];
  await signOutEverywhere(context, {});
  expect(await presentToken(own.secret, "other")).not.toBeNull();
  await signOutEverywhere(context, { revokeTokens: true });
  expect(await presentToken(own.secret, "other")).toBeNull();
  expect(await presentToken(others.secret, "other")).not.toBeNull();
});

test.each([
  [{ currentPassword: "a wrong password" }, "currentPassword: is wrong"],
  [{ scopes: [] }, "scopes: choose at least one"],
  [{ scopes: ["elections:write"] }, "scopes: your role does not allow elections:write"],
  [{ days: 367 }, "days: must be a whole number from 1 to 366"],
])("a viewer's %j makes no token", async (changes, message) => {
  const { context } = await join("viewer");
  await expect(create(context, changes)).rejects.toThrow(message);
  expect(await listTokens(context, {})).toEqual([]);
});

test("a person's active tokens are few, and have different names", async () => {
  const { context, userId } = await join("trader");
  await create(context);
  await expect(create(context)).rejects.toThrow("name: is the name of another");
  for (let made = 1; made < MAX_ACTIVE_TOKENS; made++)
    await storeToken(db(), userId, { name: `Token ${made}`, scopes: ["trading:read"], days: 1 });
  await expect(create(context, { name: "One more" })).rejects.toThrow("Revoke one first");
});

test("a token stops when it expires", async () => {
  const { context } = await join("trader");
  const { id, secret } = await create(context);
  await db()
    .$executeRaw`UPDATE "ApiToken" SET "expiresAt" = "expiresAt" - interval '30 days 1 second' WHERE "id" = ${id}`;
  expect(await presentToken(secret, "other")).toBeNull();
  expect(await listTokens(context, {})).toMatchObject([{ status: "expired" }]);
});

test("only its owner revokes a token, which stops at once", async () => {
  const { context } = await join("trader");
  const { id: tokenId, secret } = await create(context);
  await expect(revokeToken((await join("trader")).context, { tokenId })).rejects.toThrow("no such token");
  expect(await presentToken(secret, "other")).not.toBeNull();
  await revokeToken(context, { tokenId });
  expect(await presentToken(secret, "other")).toBeNull();
});

test("deactivation ends a person's tokens, and reactivation revives none", async () => {
  const administrator = await join("administrator");
  const { context, userId } = await join("trader");
  const { secret } = await create(context);
  await deactivatePerson(administrator.context, { userId });
  expect(await presentToken(secret, "other")).toBeNull();
  await reactivatePerson(administrator.context, { userId });
  expect(await presentToken(secret, "other")).toBeNull();
});

test("requests that arrive together are each counted, for their own token and allowance", async () => {
  const [a, b] = [await join("trader"), await join("trader")];
  const [first, second] = [(await create(a.context)).secret, (await create(b.context)).secret];
  const requests = [
    [first, "other"],
    [second, "other"],
    ["unknown", "other"],
    [first, "elections"],
    [first, "other"],
  ];
  const tokens = await Promise.all(requests.map(([secret, allowance]) => presentToken(secret, allowance)));
  expect(tokens.map((token) => token && [token.actor.id, token.count])).toEqual([
    [a.userId, 1],
    [b.userId, 1],
    null,
    [a.userId, 1],
    [a.userId, 2],
  ]);
});
