import { beforeAll, describe, expect, test } from "vitest";
import { REQUESTS_PER_MINUTE } from "@/lib/operations/tokens/limits";
import { db } from "@/lib/platform/db";
import { callApi, issueToken } from "@/test/support/api";
import { baseload, DESK_USER, openTestRound, trader } from "@/test/support/scenario";

let base: string;
let keys = 0;

const ELECTION = { percent: baseload("10"), declarationAccepted: true };

function submit(token: { secret: string }, body: unknown = ELECTION) {
  return callApi(token, `${base}/elections`, { body, headers: { "Idempotency-Key": `key-${++keys}` } });
}

beforeAll(async () => {
  base = `/rounds/${(await openTestRound({ A: {}, B: {} })).roundId}`;
});

describe("admission", () => {
  test.each([
    [{}, "Bearer"],
    [{ Authorization: "Basic YTpi" }, "Bearer"],
    [{ Authorization: "Bearer dcd_unknown" }, 'Bearer error="invalid_token"'],
  ])("%j is unauthenticated", async (headers, challenge) => {
    const answer = await callApi(null, "/rounds", { headers });
    expect([answer.status, answer.headers.get("www-authenticate")]).toEqual([401, challenge]);
  });

  test("a token without the scope is refused, and its election is not recorded", async () => {
    const answer = await submit(await issueToken(trader("A"), ["trading:read"]));
    expect([answer.status, answer.body.detail]).toEqual([
      403,
      "This needs a token with the scope elections:write.",
    ]);
    expect(await db().election.count()).toBe(0);
  });

  test("a scope never widens a role", async () => {
    expect(
      (await callApi(await issueToken(trader("A"), ["reports:read"]), `${base}/reports/summary`)).status,
    ).toBe(403);
    expect((await submit(await issueToken(DESK_USER, ["elections:write"]))).status).toBe(403);
  });

  test("a trader who becomes a viewer can no longer elect with an old token", async () => {
    const token = await issueToken(trader("B"));
    await db().user.update({ where: { id: trader("B").id }, data: { role: "viewer" } });
    expect((await submit(token)).body).toMatchObject({
      status: "refused",
      refusal: { cause: "not-authorised" },
    });
  });
});

describe("the rate limit", () => {
  async function nearlySpentToken() {
    const token = await issueToken(trader("A"));
    await callApi(token, "/token");
    await db().apiToken.update({ where: { id: token.id }, data: { otherCount: REQUESTS_PER_MINUTE - 3 } });
    return token;
  }

  test("lets exactly the allowance through, however the requests overlap", async () => {
    const token = await nearlySpentToken();
    const answers = await Promise.all(Array.from({ length: 8 }, () => callApi(token, "/token")));
    expect(
      answers
        .filter(({ status }) => status === 200)
        .map(({ headers }) => headers.get("ratelimit-remaining"))
        .sort(),
    ).toEqual(["0", "1", "2"]);
    const waits = answers
      .filter(({ status }) => status === 429)
      .map(({ headers }) => Number(headers.get("retry-after")));
    expect(waits.filter((seconds) => seconds >= 1 && seconds <= 60)).toHaveLength(5);
  });

  test("holds up neither an election nor another token, and ends with the minute", async () => {
    const token = await nearlySpentToken();
    for (let left = 3; left > 0; left--) await callApi(token, "/token");
    expect((await callApi(token, "/token")).status).toBe(429);
    expect((await submit(token)).status).toBe(201);
    expect((await callApi(await issueToken(trader("A")), "/token")).status).toBe(200);
    await db().apiToken.update({ where: { id: token.id }, data: { countEndsAt: new Date(0) } });
    expect((await callApi(token, "/token")).headers.get("ratelimit-remaining")).toBe(
      String(REQUESTS_PER_MINUTE - 1),
    );
  });

  test("bounds elections too", async () => {
    const token = await nearlySpentToken();
    await db().apiToken.update({ where: { id: token.id }, data: { electionCount: REQUESTS_PER_MINUTE } });
    expect((await submit(token)).status).toBe(429);
  });

  test("counting leaves every connection waiting for the disk, as a receipt needs", async () => {
    const token = await issueToken(trader("A"));
    await Promise.all(Array.from({ length: 20 }, () => callApi(token, "/token")));
    const settings = await Promise.all(
      Array.from(
        { length: 20 },
        () => db().$queryRaw`SELECT current_setting('synchronous_commit') AS "value"`,
      ),
    );
    expect(settings.flat()).toEqual(Array(20).fill({ value: "on" }));
  });
});

describe("bad requests", () => {
  test("every fault is named at once", async () => {
    const body = {
      percent: { baseload: { "2011-Q4": "ten", Q1: 5 }, peak: { "2011-Q4": -1 } },
      supplierId: "B",
    };
    const answer = await callApi(await issueToken(trader("A")), `${base}/elections?dryRun=true`, { body });
    expect(answer.status).toBe(422);
    expect(answer.body.errors.map(({ field, message }: any) => field || message)).toEqual([
      "Unknown query parameter: dryRun. This request takes: none.",
      "Idempotency-Key",
      "percent.baseload.2011-Q4",
      "percent.baseload.Q1",
      "percent.peak.2011-Q4",
      "declarationAccepted",
      "Unknown field: supplierId. This request takes: date, percent, declarationAccepted.",
    ]);
  });

  test.each([
    ["no JSON", "{", 422],
    ["no object", "[]", 422],
    ["an unknown product", { ...ELECTION, percent: { offpeak: { "2011-Q4": "5" } } }, 422],
    ["a cell not on offer", { ...ELECTION, percent: { peak: { "2012-Q2": "5" } } }, 422],
    ["a huge exponent", '{"percent":{"baseload":{"2011-Q4":1e999}},"declarationAccepted":true}', 422],
    ["too many bytes", `${JSON.stringify(ELECTION)}${" ".repeat(256 * 1024)}`, 413],
  ])("a body with %s stores nothing", async (_what, body, status) => {
    const before = await db().election.count();
    expect((await submit(await issueToken(trader("A")), body)).status).toBe(status);
    expect(await db().election.count()).toBe(before);
  });

  test.each([
    ["/rounds?limit=0", 422],
    ["/rounds?limit=501", 422],
    ["/rounds?offset=1.5", 422],
    ["/rounds?limit=1&limit=2", 422],
    ["/rounds/%00/position", 422],
    ["/rounds/NONE/trades", 404],
    ["/letters/NONE/pdf", 404],
    ["/nothing", 404],
    ["", 404],
  ])("GET %s is answered %i, with problem details", async (path, status) => {
    expect((await callApi(await issueToken(trader("A")), path)).body).toMatchObject({ status });
  });

  test.each(["PUT", "PATCH", "DELETE", "OPTIONS"])(
    "%s is answered with the methods allowed",
    async (method) => {
      const { body, headers } = await callApi(null, `${base}/elections`, { method });
      expect([body.status, headers.get("allow")]).toEqual([405, "GET, HEAD, POST"]);
    },
  );
});
