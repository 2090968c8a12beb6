import { readFileSync, writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { runCommand } from "@/test/support/desk";
import { reviewAndGo } from "./support/round-steps";
import { signInAs } from "./support/sign-in";
import { expect, expectAccessible, test, withDesk } from "./support/test";

const desk = withDesk();
test.describe.configure({ mode: "serial" });

const INVENTED = "formulae and fuel prices are invented";

async function download(page: Page, link: string) {
  const started = page.waitForEvent("download");
  await page.getByRole("link", { name: link, exact: true }).click();
  const file = await started;
  const path = await file.path();
  return { name: file.suggestedFilename(), path, bytes: readFileSync(path) };
}

async function command(page: Page, name: string, data: object) {
  const headers = { Origin: desk.url };
  await expect(
    await page.request.post(`/api/commands/${name}`, { data, headers, timeout: 300_000 }),
  ).toBeOK();
}

test("a regulator reads a day's report, opens its working and downloads it", async ({ page }) => {
  await signInAs(page, "Regulator");
  await expect(page.getByText("No report is overdue")).toBeVisible();
  await page.getByRole("link", { name: "Open the report" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Daily report for Wed 29 Jun 2011");

  const prices = page.getByRole("table", { name: "ESTSEM prices" }).getByRole("button");
  await expect(prices).toHaveCount(10);
  const price = await prices.first().innerText();
  await prices.first().click();
  await expect(page.getByRole("dialog")).toContainText("The formula and the fuel prices are invented.");
  await page.keyboard.press("Escape");

  const csv = await download(page, "This report as CSV");
  expect(csv.name).toBe("2011-12.R003-daily-2011-06-29-v1.csv");
  expect(csv.bytes.toString()).toContain(`Baseload,${price},`);
  expect(csv.bytes.toString()).toContain(INVENTED);
  const workbook = unzipSync((await download(page, "This report as XLSX")).bytes);
  const sheets = Object.keys(workbook).filter((path) => path.includes("worksheets/"));
  expect(sheets.filter((path) => strFromU8(workbook[path]!).includes(INVENTED))).toHaveLength(5);
  expect((await download(page, "This report as PDF")).bytes.toString("latin1", 0, 5)).toBe("%PDF-");

  await page.getByRole("link", { name: "Next day" }).click();
  await expect(page.getByText("this is not an issued report")).toBeVisible();
  await page.getByRole("table", { name: "Volumes by supplier" }).getByRole("link").first().click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(/^Election E110630/);
});

test("a correction issues a new version that shows what changed", async ({ page, newPage }) => {
  const operator = await newPage();
  await signInAs(operator, "Desk");
  await command(operator, "saveTypedQuotes", {
    quotes: { gas: { date: "2011-06-28", series: "gas", contract: "2011-Q4", settle: "69.01" } },
  });
  await signInAs(page, "Regulator");
  await expect(page.getByRole("status").filter({ hasText: "To follow up" })).toContainText(
    "Tue 28 Jun 2011 is being corrected",
  );

  await operator.goto("/desk/rounds/2011-12/days/2011-06-28");
  await operator.getByRole("button", { name: /^Reprice/ }).click();
  await operator.getByLabel(/reason/i).fill("The gas price was mistyped");
  await reviewAndGo(operator, "Issue the superseding letters");
  await expect(operator.getByRole("button", { name: /^Reprice/ })).toBeHidden();

  await page.goto("/reports/daily/2011-06-28");
  await expect(page.getByText("2011-12.R004, version 2, which supersedes 2011-12.R002")).toBeVisible();
  await expect(page.getByRole("table", { name: "What changed" })).toContainText(
    "Baseload Q4 2011: ESTSEM price",
  );
  await expectAccessible(page);
  await page.getByRole("link", { name: "Version 1" }).click();
  await expect(page.getByText("This version is superseded")).toBeVisible();
});

test("the log is filtered, and a report's hash leads to its entry", async ({ page }) => {
  await signInAs(page, "Regulator");
  await page.goto("/reports/daily/2011-06-27");
  const hash = await page.getByRole("link", { name: /^[0-9a-f]{64}$/ }).innerText();
  await page.goto("/audit");
  await page.getByLabel("Action").selectOption("day.confirmed");
  await page.getByLabel("Containing").fill("MISTYPED");
  await page.getByRole("button", { name: "Search" }).click();
  await expect(page.getByRole("heading", { name: "1 entry" })).toBeVisible();
  expect((await download(page, "These entries as CSV")).bytes.toString()).toContain(
    "The gas price was mistyped",
  );

  await page.getByLabel("Or look up a hash").fill("not one");
  await page.getByRole("button", { name: "Search" }).click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("must be a hash");
  await page.getByLabel("Or look up a hash").fill(hash);
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("table", { name: "Log entries" }).getByRole("link").click();
  await expect(page.getByRole("heading", { name: "Report issued" })).toBeVisible();
  await expect(page.getByText("Matches its hash")).toBeVisible();
});

test("a supplier reaches no report and no log", async ({ page }) => {
  await signInAs(page, "Alder Sample Energy Authorised trader");
  for (const path of ["/regulator", "/reports", "/reports/trades", "/audit"])
    expect((await page.request.get(path)).status(), path).toBe(404);
  for (const path of ["2011-12/trades?format=csv", "2011-12/round-file", "audit?chain=desk&format=csv"])
    expect((await page.request.get(`/api/reports/${path}`)).status(), path).toBe(403);
});

test("at the end of the round every report is there, and the round verifies", async ({ page }) => {
  test.slow();
  await signInAs(page, "Regulator");
  await command(page, "moveSampleClock", { to: "end" });
  await page.reload();
  await expect(page.getByText("Every day is reported")).toBeVisible();

  await page.setViewportSize({ width: 390, height: 800 });
  for (const title of [
    "End-of-round summary",
    "Price history",
    "Cover use",
    "Rejections and adjustments",
    "Trade register",
  ]) {
    await page.goto("/reports");
    await page.getByRole("link", { name: title }).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    await expect(page.getByRole("table").first().getByRole("row").nth(1)).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), title).toBe(390);
    // The scan of every page has no finished round.
    if (title === "End-of-round summary") await expectAccessible(page);
  }
  const register = page.getByRole("table", { name: "Trade register" });
  await page.getByLabel("Filter by supplier").selectOption({ label: "Hazel Sample Electric" });
  await expect(page).toHaveURL(/supplier=Hazel/);
  await page.getByRole("searchbox").fill("Q1 2012");
  await expect(page).toHaveURL(/search=Q1\+2012/);
  await page.reload();
  await expect(register).toContainText("Q1 2012");
  await expect(register).not.toContainText(/Alder|Q4 2011/);
  const narrowed = (await download(page, "Trade register as CSV")).bytes.toString();
  expect(narrowed).toMatch(/Hazel.*,2012-01-01,/);
  expect(narrowed).not.toMatch(/Alder|2011-10-01/);

  await page.goto("/reports");
  await page.getByRole("button", { name: "Verify this round" }).click();
  await expect(page.getByText("Verified: everything agrees")).toBeVisible({ timeout: 60_000 });
  await expectAccessible(page);
  await page.getByLabel("Hashes that you hold").fill("0".repeat(64));
  await page.getByRole("button", { name: "Verify this round" }).click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("is not in this log");

  const { path, bytes } = await download(page, "Download the round file");
  expect(await runCommand(["verify", path])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(INVENTED),
  });
  const file = JSON.parse(bytes.toString());
  file.results.trades.at(-1).mw = "1.000";
  writeFileSync(path, JSON.stringify(file));
  expect(await runCommand(["verify", path])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('mw: the file has "1.000"'),
  });
});

test("a derived figure opens its arithmetic", async ({ page }) => {
  await signInAs(page, "Regulator");
  const workings = {
    "/reports/trades": { "Notional (€)": /[\d,.]+ MWh × €[\d.]+ strike price = €/ },
    "/reports/cover": {
      "cover used": /Baseload Q4 2011€[\d,.]+/,
      "Left (€)": /€[\d,.]+ lodged − €[\d,.]+ used = €/,
      "Used (%)": /€[\d,.]+ used ÷ €[\d,.]+ lodged = /,
    },
    "/reports/summary": {
      "Pool (MW)": /[\d.]+ MW offered − [\d.]+ MW subscribed = /,
      "Left (MW)": /MW in the supplemental window = /,
      "Pro-rating residue (%)": /come to [\d.]+% of the pool/,
      "Take-up (%)": /[\d,.]+ MW subscribed ÷ [\d,.]+ MW of eligibility = /,
      "Rounding residue (MW)": /[\d.]+ MW traded − \d+% × [\d.]+ MW = /,
    },
    "/reports/daily/2011-06-29": { "the Baseload Q4 2011 total": /Earlier days[\d.]+ MW.*Sample.*Total/ },
  };
  for (const [path, figures] of Object.entries(workings)) {
    await page.goto(path);
    for (const [title, working] of Object.entries(figures)) {
      await page.getByTitle(`Working for ${title}`).first().click();
      await expect(page.getByRole("dialog")).toContainText(working);
      await page.keyboard.press("Escape");
    }
  }
});
