import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { irishInstant } from "@/lib/exact/irish-time";
import { proposeAmendment } from "@/lib/operations/amendments/propose-amendment";
import { db } from "@/lib/platform/db";
import { sampleQuotes } from "@/lib/sample-data/market";
import { answered, callApi, issueToken } from "@/test/support/api";
import { at, baseload, DESK_USER, openTestRound, REGULATOR, trader } from "@/test/support/scenario";
import { ENDPOINT_GROUPS, ENDPOINTS } from ".";

type Token = Awaited<ReturnType<typeof issueToken>>;

let round: Awaited<ReturnType<typeof openTestRound>>;
let base: string;
let a: Token, b: Token, desk: Token, regulator: Token;

function setTime(when: string) {
  vi.spyOn(Date, "now").mockReturnValue(irishInstant(when.slice(0, 10), when.slice(11)).getTime());
}

function submit(token: Token, key: string, percent: unknown) {
  return callApi(token, `${base}/elections`, {
    headers: { "Idempotency-Key": key },
    body: { percent, declarationAccepted: true },
  });
}

function preview(token: Token, percent: unknown) {
  return callApi(token, `${base}/election-previews`, { body: { percent } });
}

beforeAll(async () => {
  const mw = { baseload: { "2011-Q4": "200", "2012-Q1": "100" }, peak: { "2011-Q4": "20" } };
  round = await openTestRound({ A: { mw }, B: { mw }, LATE: { papersOn: null } });
  base = `/rounds/${round.roundId}`;
  [a, b, desk, regulator] = await Promise.all([
    issueToken(trader("A")),
    issueToken(trader("B")),
    issueToken(DESK_USER),
    issueToken(REGULATOR),
  ]);
});
afterAll(() => vi.restoreAllMocks());

describe("a trading morning", () => {
  test("a token says whom it acts as, and a round when its days close", async () => {
    setTime("2011-06-27 08:00");
    expect((await callApi(a, "/token")).body).toMatchObject({
      owner: { role: "trader", supplierId: "A" },
      now: "2011-06-27T07:00:00.000Z",
    });
    expect((await callApi(a, "/rounds")).body).toMatchObject({
      items: [{ id: round.roundId }],
      total: 1,
      nextOffset: null,
    });
    const { body } = await callApi(a, base);
    expect(body.days[0]).toEqual({
      date: "2011-06-27",
      window: "initial",
      opensAt: "2011-06-27T07:30:00.000Z",
      closesAt: "2011-06-27T10:00:00.000Z",
    });
    expect((await callApi(regulator, base)).body).toEqual(body);
  });

  test("the position gives each cell's limit and today's maximum election", async () => {
    const { today } = (await callApi(a, `${base}/position`)).body;
    expect(today.maximumElection).toEqual({
      baseload: { "2011-Q4": "25", "2012-Q1": "25" },
      peak: { "2011-Q4": "100" },
    });
    expect(today.cells.peak["2012-Q1"]).toMatchObject({ limitPercent: "0", closedBy: "not-eligible" });
  });

  test("a preview before the window opens gives the lines beside the refusal", async () => {
    expect((await preview(a, baseload("10"))).body).toMatchObject({
      status: "refused",
      refusal: { code: "window-closed" },
      lines: [{ mw: "20.000" }],
    });
  });

  test("a preview stores nothing, and is what the election then gets", async () => {
    setTime("2011-06-27 09:00");
    const percent = {
      baseload: { "2011-Q4": 30.5, "2012-Q1": "10" },
      peak: { "2011-Q4": "100", "2012-Q1": null },
    };
    const expected = (await preview(a, percent)).body;
    expect(await db().election.count()).toBe(0);
    const { status, body } = await submit(a, "first", percent);
    expect(status).toBe(201);
    expect(body).toMatchObject({
      ...expected,
      status: "accepted",
      channel: "api",
      receivedAt: "2011-06-27T08:00:00.000Z",
    });
    expect(body.lines[0]).toMatchObject({
      percent: "25.00",
      mw: "50.000",
      mwh: "110450",
      steps: [{ rule: "whole-percent" }, { rule: "daily-maximum" }],
    });
    expect((await preview(a, percent)).body).toMatchObject({
      refusal: { code: "already-elected" },
      lines: [],
    });
  });

  test("a supplier without its papers is told so in a preview", async () => {
    const { body } = await preview(await issueToken(trader("LATE")), baseload("10"));
    expect(body.refusal).toMatchObject({ code: "not-eligible", cause: "papers" });
  });

  test("retries with one key give one receipt, side by side and after the close", async () => {
    setTime("2011-06-27 10:59:59.999");
    const attempts = await Promise.all([1, 2, 3].map(() => submit(b, "first", baseload("5"))));
    setTime("2011-06-27 11:00:05");
    attempts.push(await submit(await issueToken(trader("B")), "first", baseload("5")));
    expect(attempts[0]?.body).toMatchObject({ status: "accepted", supplierId: "B" });
    for (const { status, text } of attempts) expect([status, text]).toEqual([201, attempts[0]?.text]);
    expect(await db().election.count({ where: { supplierId: "B" } })).toBe(1);
  });

  test("the same key with another body is refused, and stores nothing", async () => {
    expect(await submit(b, "first", baseload("6"))).toMatchObject({
      status: 409,
      body: { code: "conflict" },
    });
    expect(await db().election.count({ where: { supplierId: "B" } })).toBe(1);
  });

  test("an election at 11:00 is late, and is kept on record with every digit", async () => {
    setTime("2011-06-27 11:00");
    const body = '{"percent":{"baseload":{"2011-Q4":24.99999999999999999}},"declarationAccepted":true}';
    const late = await callApi(b, `${base}/elections`, { body, headers: { "Idempotency-Key": "late" } });
    expect(late).toMatchObject({
      status: 201,
      body: {
        status: "refused",
        refusal: { code: "window-closed" },
        percent: baseload("24.99999999999999999"),
      },
    });
    expect((await callApi(b, `/elections/${late.body.reference}`)).body).toEqual(late.body);
    expect((await callApi(b, `${base}/elections?offset=1`)).body).toEqual({
      items: [late.body],
      total: 2,
      nextOffset: null,
    });
    const everyones = (await callApi(regulator, `${base}/elections`)).body.items;
    expect(everyones).toContainEqual(late.body);
    expect(everyones.map(({ supplierId }) => supplierId)).toContain("A");
    expect((await callApi(b, `${base}/position`)).body).toMatchObject({
      today: null,
      nextDay: { date: "2011-06-28" },
    });
  });
});

describe("the evening", () => {
  test("quotes are stored whole or not at all, and sending them again changes nothing", async () => {
    setTime("2011-06-27 17:30");
    const quotes = sampleQuotes("2011-06-27");
    const spoiled = await callApi(desk, "/quotes", {
      body: { quotes: [...quotes, { date: "2011-06-27", series: "gbp", setle: "0.9" }] },
    });
    expect(spoiled.body.errors).toMatchObject([{ field: `quotes.${quotes.length}` }]);
    expect((await callApi(desk, "/quotes", { body: { quotes } })).body).toEqual({
      changed: quotes.length,
      staleDays: [],
    });
    expect((await callApi(desk, "/quotes", { body: { quotes } })).body.changed).toBe(0);
    expect((await callApi(desk, "/quotes/2011-06-27")).body.quotes).toHaveLength(quotes.length);
  });

  test("pages of trades join up to the whole list, and a supplier's has only its own", async () => {
    await round.closeThrough("2011-06-27");
    expect((await callApi(b, `${base}/trades`)).body).toMatchObject({
      total: 1,
      items: [{ supplierId: "B", mw: "10.000", letter: null }],
    });
    await round.confirm("2011-06-27");
    const whole = (await callApi(regulator, `${base}/trades`)).body;
    const first = (await callApi(regulator, `${base}/trades?limit=3`)).body;
    const second = (await callApi(regulator, `${base}/trades?limit=3&offset=${first.nextOffset}`)).body;
    expect([whole.total, second.nextOffset, [...first.items, ...second.items]]).toEqual([
      4,
      null,
      whole.items,
    ]);
    expect((await callApi(regulator, `${base}/trades?date=2011-06-28`)).body.total).toBe(0);
  });

  test("a letter downloads, and can be accepted twice but queried once", async () => {
    const { letter } = (await callApi(b, `${base}/trades`)).body.items[0];
    const path = `/letters/${letter.number}`;
    expect((await callApi(b, path)).body).toMatchObject({ status: "issued", strikeEur: letter.strikeEur });
    expect((await callApi(b, `${path}/pdf`)).text).toMatch(/^%PDF/);
    const accepted = (await callApi(b, `${path}/acceptance`, { method: "POST" })).body;
    expect(accepted.status).toBe("accepted");
    expect((await callApi(b, `${path}/acceptance`, { method: "POST" })).body).toEqual(accepted);
    const ask = () => callApi(b, `${path}/correction-requests`, { body: { message: "Check the gas." } });
    expect((await ask()).body).toMatchObject({
      status: "correction-asked",
      requests: [{ message: "Check the gas.", reply: null }],
    });
    expect((await ask()).status).toBe(409);
  });

  test("the regulator's report has the totals and prices that suppliers are told", async () => {
    const report = (await callApi(regulator, `${base}/reports/daily/2011-06-27`)).body;
    expect(report.figures.cumulativeMw.baseload["2011-Q4"]).toBe("60.000");
    expect((await callApi(a, `${base}/market`)).body).toEqual({
      totals: [{ date: "2011-06-27", mw: report.figures.cumulativeMw }],
      prices: { date: "2011-06-27", strikesEur: report.figures.pricing.strikesEur },
    });
    expect((await callApi(a, `${base}/prices`)).body.items).toEqual([
      {
        date: "2011-06-27",
        window: "initial",
        strikesEur: report.figures.pricing.strikesEur,
        cumulativeMw: report.figures.cumulativeMw,
      },
    ]);
    const [trade] = (await callApi(a, `${base}/trades`)).body.items;
    const { product, quarter, mw, mwh, letter } = trade;
    expect((await callApi(a, "/holdings")).body.items[0]).toMatchObject({
      product,
      quarter,
      mw,
      mwh,
      notionalEur: letter.notionalEur,
      averageStrikeEur: letter.strikeEur,
    });
    expect((await callApi(regulator, `${base}/reports/daily?limit=1`)).body).toMatchObject({
      items: [{ status: "issued", issue: report.issue }],
      total: 16,
    });
    expect((await callApi(regulator, `${base}/reports/daily/2011-06-28`)).body.issue).toBeNull();
    expect((await callApi(regulator, `${base}/reports/summary`)).body.figures.cells[0].initialMw).toBe(
      "60.000",
    );
    expect((await callApi(regulator, `${base}/exports/trades?format=csv&supplierId=B`)).text).toContain(
      "Supplier B",
    );
    expect((await callApi(regulator, `${base}/round-file`)).text).toContain("election.received");
  });
});

describe("the supplemental window", () => {
  test("a receipt is the same whatever a rival has sealed, and gets its share when the day is final", async () => {
    await round.elect("B", "2011-06-28 09:00", { peak: { "2011-Q4": "100" } });
    await round.closeThrough("2011-07-11");
    setTime("2011-07-18 09:00");
    const peak = { peak: { "2011-Q4": "100" } };
    const before = (await preview(a, peak)).body;
    expect(before.subjectToProRating).toBe(true);
    await submit(b, "supplemental", peak);
    const { body } = await submit(a, "supplemental", peak);
    expect(body).toMatchObject(before);
    await round.closeThrough("2011-07-18");
    expect((await callApi(a, `/elections/${body.reference}`)).body.subjectToProRating).toBe(false);
  });
});

test("a trader declines or agrees an amendment, and a cancelled trade leaves the lists that the release knew", async () => {
  setTime("2011-07-18 14:00");
  const input = {
    roundId: round.roundId,
    supplierId: "A",
    date: "2011-06-27",
    percent: baseload("0"),
    reason: "Misread",
  };
  const propose = async () => {
    await proposeAmendment(at("2011-07-18 13:00"), input);
    return (await callApi(a, `${base}/amendments`)).body.items.find(({ status }) => status === "proposed").id;
  };
  const live = async () => (await callApi(a, `${base}/trades?date=2011-06-27`)).body;
  const before = await live();
  const declined = await callApi(a, `/amendments/${await propose()}/refusal`, {
    body: { reason: "It is right" },
  });
  expect(declined.body).toMatchObject({ status: "declined", note: "It is right" });
  const agreed = await callApi(a, `/amendments/${await propose()}/agreement`, { body: {} });
  expect(agreed.body).toMatchObject({ status: "agreed", cells: [{ percent: "0.00" }] });

  expect(await live()).toMatchObject({ items: before.items.slice(1), total: before.total - 1 });
  const { status, versions } = (await callApi(a, `/letters/${before.items[0].letter.number}`)).body;
  expect([status, (await callApi(a, `/letters/${versions[0]}`)).body.status]).toEqual([
    "superseded",
    "cancelled",
  ]);
  expect(
    (await callApi(a, "/holdings")).body.items.map(({ product, quarter }) => `${product} ${quarter}`),
  ).not.toContain("baseload 2011-Q4");
  const kinds = async (token: Token) =>
    (await callApi(token, `${base}/corrections`)).body.items.map(({ kind }) => kind);
  expect([await kinds(a), await kinds(b), await kinds(regulator)]).toEqual([
    ["amendment"],
    [],
    ["amendment"],
  ]);
});

test("every endpoint has given an answer that conforms to the document", () => {
  // Those of delivery have a test of their own.
  const own = ENDPOINTS.filter((one) => !ENDPOINT_GROUPS.Delivery.includes(one));
  expect([...answered].sort()).toEqual(own.map(({ id }) => id).sort());
});
