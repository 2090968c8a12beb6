import { afterAll, expect, test, vi } from "vitest";
import { issueMarginCalls } from "@/lib/operations/margin/calls";
import { runMargin } from "@/lib/operations/margin/run-margin";
import { answered, callApi, issueToken } from "@/test/support/api";
import { halfHours, issueMonth, tradedRound } from "@/test/support/delivery";
import { at, baseload, DESK_USER, REGULATOR, trader } from "@/test/support/scenario";
import { ENDPOINT_GROUPS } from ".";

afterAll(() => vi.restoreAllMocks());

test("every endpoint of delivery gives an answer that conforms to the document", async () => {
  const { roundId } = await tradedRound({ A: { coverEur: "1000000" }, B: {} }, baseload("10"));
  const [a, b, desk, regulator] = await Promise.all(
    [trader("A"), trader("B"), DESK_USER, REGULATOR].map((actor) => issueToken(actor)),
  );
  const now = at("2011-11-03 10:00");
  vi.spyOn(Date, "now").mockReturnValue(now.arrivedAt.getTime());

  const periods = halfHours("2011-10-01", "2011-10-31", () => "60");
  const previewed = await callApi(desk, "/pool-prices", { body: { periods, preview: true } });
  expect(previewed.body.days[29]).toEqual({ date: "2011-10-30", added: 50, corrected: 0, complete: true });
  expect((await callApi(regulator, "/pool-prices/2011-10-30")).body).toMatchObject({
    version: 0,
    complete: false,
  });
  await callApi(desk, "/pool-prices", { body: { periods } });
  expect((await callApi(desk, "/pool-prices", { body: { periods } })).body.days[0].added).toBe(0);
  expect((await callApi(desk, "/pool-prices/2011-10-30")).body).toMatchObject({
    version: 1,
    complete: true,
    gaps: [],
  });

  await issueMonth(now, roundId, "2011-10");
  const { items, total } = (await callApi(a, "/statements")).body;
  const [{ number, net }] = items;
  expect([total, (await callApi(regulator, "/statements?month=2011-10")).body.total]).toEqual([1, 2]);
  expect((await callApi(a, `/statements/${number}`)).body.trades).toMatchObject([{ mwh: "14900", net }]);
  expect((await callApi(b, `/statements/${number}`)).status).toBe(404);
  expect((await callApi(a, `/statements/${number}/file?format=xlsx`)).text).toMatch(/^PK/);
  expect(
    (await callApi(a, `/statements/${number}/queries`, { body: { message: "Why?" } })).body.queried,
  ).toBe(true);
  const payment = { payer: "buyer", amountEur: net.slice(1), paidOn: "2011-11-03", reference: "BANK-1" };
  expect((await callApi(desk, `/statements/${number}/payments`, { body: payment })).body.status).toBe("paid");
  expect((await callApi(regulator, `/rounds/${roundId}/months`)).body.items[0]).toMatchObject({
    statements: 2,
    daysPriced: 31,
  });
  expect((await callApi(a, "/holdings/delivery")).body.items).toMatchObject([
    { settledEur: net, soFarThrough: null },
  ]);

  await runMargin(now, { roundId, estsem: baseload("40") });
  const { run } = (await callApi(a, `/rounds/${roundId}/margin?supplierId=B`)).body;
  expect(run.position).toMatchObject({ coverHeld: "1000000.00", receivables: "0.00" });
  await issueMarginCalls(now, { roundId, calls: [{ supplierId: "A", amountEur: run.position.call }] });
  expect((await callApi(regulator, `/rounds/${roundId}/margin-runs`)).body.calls).toMatchObject([
    { supplierId: "A", status: "open" },
  ]);

  expect([...answered].sort()).toEqual(ENDPOINT_GROUPS.Delivery.map(({ id }) => id).sort());
});
