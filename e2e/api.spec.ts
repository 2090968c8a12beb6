import type { Page } from "@playwright/test";
import { sampleQuotes } from "@/lib/sample-data/market";
import { compileClient } from "./support/api-client/compile";
import { runTradingDay } from "./support/api-client/trading-day";
import { signInAs } from "./support/sign-in";
import { expect, expectAccessible, test, withDesk } from "./support/test";

const desk = withDesk();

const TODAY = "2011-06-30";

/** Makes a token on the account page, as a person would. */
async function newToken(page: Page, name: string, scopes: string[]) {
  await page.goto("/account");
  await page.getByRole("button", { name: "New token" }).click();
  await page.getByRole("dialog").getByLabel("Name", { exact: true }).fill(name);
  for (const scope of scopes) await page.getByLabel(scope).check();
  await page.getByRole("button", { name: "Create token" }).click();
  const secret = await page.getByRole("textbox", { name: "Your token" }).inputValue();
  await page.getByRole("dialog").getByRole("button", { name: "Close" }).click();
  return secret;
}

test("the client compiles against what a public generator makes of the served document, and not against another", async ({
  request,
}) => {
  const served = await (await request.get("/api/v1/openapi.json")).text();
  expect(await compileClient(served)).toEqual([]);
  expect(String(await compileClient(served.replaceAll("maximumElection", "renamed")))).toContain(
    "maximumElection",
  );
});

test("a trading day runs through that client", async ({ page, newPage }) => {
  const [deskPage, regulatorPage] = [await newPage(), await newPage()];
  await signInAs(page, "Alder Sample Energy Authorised trader");
  await signInAs(deskPage, "Desk");
  await signInAs(regulatorPage, "Regulator");
  const quotes = sampleQuotes(TODAY);
  const day = await runTradingDay({
    ...{ url: desk.url, roundId: "2011-12", date: TODAY, quotes },
    tokens: {
      supplier: await newToken(page, "Trading system", ["trading:read", "elections:write", "letters:write"]),
      desk: await newToken(deskPage, "Price feed", ["quotes:write"]),
      regulator: await newToken(regulatorPage, "Monitoring", ["reports:read"]),
    },
    // On the way to the morning, the sample's desk confirms the day from the quotes that it has.
    waitUntil: async (to) =>
      expect(
        await page.request.post("/api/commands/moveSampleClock", {
          data: { to },
          headers: { Origin: desk.url },
        }),
      ).toBeOK(),
  });

  const { receipt, letters } = day;
  expect(receipt).toMatchObject({ status: "accepted", date: TODAY, lines: day.preview.lines });
  expect(receipt.lines.flatMap(({ steps }) => steps)).toEqual([]);
  expect(receipt.lines[0]).toMatchObject({
    product: "baseload",
    quarter: "2011-Q4",
    percent: "25.00",
    mw: "45.600",
  });
  expect(day).toMatchObject({
    retry: receipt,
    changeRefusal: "conflict",
    saved: { changed: quotes.length },
    report: { issue: { version: 1 } },
  });
  expect(day.trades.map(({ mw }) => mw).sort()).toEqual(receipt.lines.map(({ mw }) => mw).sort());
  for (const { pdf, status, strikeEur, reportedStrikeEur } of letters)
    expect([pdf.slice(0, 4), status, strikeEur]).toEqual(["%PDF", "accepted", reportedStrikeEur]);
});

test("a token needs a scope, and is refused from the moment that it is revoked", async ({
  page,
  browserConsole,
}) => {
  browserConsole.allow(/422/);
  await signInAs(page, "Birch Sample Power Authorised trader");
  const headers = { Authorization: `Bearer ${await newToken(page, "Old system", ["trading:read"])}` };
  const check = async () => (await page.request.get("/api/v1/token", { headers })).json();
  expect((await check()).scopes).toEqual(["trading:read"]);

  await page.getByRole("button", { name: "New token" }).click();
  await page.getByRole("button", { name: "Create token" }).click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(/choose at least one/i);
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  await page.getByRole("button", { name: "Revoke" }).click();
  await page.getByRole("button", { name: "Revoke token" }).click();
  await expect(page.getByRole("region", { name: "API tokens" })).toContainText("Old system Revoked");
  expect(await check()).toMatchObject({ status: 401 });
});

test("whatever is wrong with a request, the server answers with problem details", async ({ page }) => {
  await signInAs(page, "Desk");
  for (const [method, address, status] of [
    ["GET", "", 404],
    ["GET", "/rounds/2011-12/nothing", 404],
    ["GET", "/%ZZ", 404],
    ["DELETE", "/rounds", 405],
    ["POST", "/openapi.json", 405],
    // A signed-in browser's cookie is not a token.
    ["GET", "/rounds", 401],
  ] as const) {
    const response = await page.request.fetch(`/api/v1${address}`, { method });
    expect([response.status(), response.headers()["content-type"], (await response.json()).status]).toEqual([
      status,
      "application/problem+json",
      status,
    ]);
  }
});
