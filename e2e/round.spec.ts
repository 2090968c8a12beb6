import fs from "node:fs";
import { sampleQuotes } from "@/lib/sample-data/market";
import { button, closeDay, confirmDay, moveClock, openStep, reviewAndGo } from "./support/round-steps";
import { signInAs } from "./support/sign-in";
import { expect, expectAccessible, test, withDesk } from "./support/test";

withDesk();
test.describe.configure({ mode: "serial" });

const ALDER = "Alder Sample Energy Authorised trader";
const DAY = "/desk/rounds/2011-12/days";

const row = (page, table, text) =>
  page.getByRole("table", { name: table, exact: true }).getByRole("row").filter({ hasText: text });

async function download(page, link) {
  const [file] = await Promise.all([page.waitForEvent("download"), link.click()]);
  return fs.readFileSync(await file.path());
}

async function submit(page) {
  await button(page, "Check election").click();
  await button(page, "Accept and submit").click();
  await expect(page.getByText("Election received", { exact: true })).toBeVisible();
}

test("a supplier elects, sees the cut as it types, and gets a receipt that says why", async ({ page }) => {
  await signInAs(page, ALDER);
  await expect(page.getByText("Window open")).toBeVisible();
  await expect(page.getByRole("timer")).toContainText(/1:[34]\d:\d\d/);
  await page.getByRole("link", { name: "Make today’s election" }).click();
  await page.getByLabel("Baseload Q4 2011").fill("40");
  await expect(page.getByText("Cut to 25%, 45.600 MW")).toBeVisible();
  await page.getByLabel("Mid-Merit Q1 2012").fill("10");
  await submit(page);

  await expect(row(page, "Lines", "Baseload Q4 2011")).toContainText(
    "You asked for 40%. The daily maximum here is 25%, section 6.1.",
  );
  await button(page, "45.600").click();
  await expect(page.getByRole("dialog")).toContainText(
    "100,730.4 MWh × €76.15 baseline price × 15% = €1,150,592.99",
  );
  await expectAccessible(page);
  await page.goto("/supplier/elect");
  await expect(page.getByText("It stands, and cannot be changed.")).toBeVisible();
});

test("the desk keys in a fax, closes the day, prices it and confirms the trades", async ({
  page,
  browserConsole,
}) => {
  browserConsole.allow(/422.*saveTypedQuotes/);
  await signInAs(page, "Desk");
  await page.getByRole("link", { name: "See elections" }).click();
  await expect(row(page, "Elections", "Alder")).toContainText("Daily maximum");
  await expect(page.getByText("Not elected yet:").locator("..")).toContainText(
    "Birch Sample Power, Hazel Sample Electric",
  );
  await moveClock(page, /^11:00/);

  await page.getByRole("link", { name: "Key in a form" }).click();
  await page.getByLabel("Supplier", { exact: true }).selectOption({ label: "Hazel Sample Electric" });
  await page.getByLabel("Time received").fill("08:45");
  await page.getByLabel("Signatory").fill("Hazel sample trader");
  await page
    .getByLabel("Scan")
    .setInputFiles({ name: "fax.html", mimeType: "text/html", buffer: Buffer.from("<p>A scan</p>") });
  await page.getByLabel("Baseload Q2 2012").fill("100");
  await reviewAndGo(page, "Record the form");
  expect(String(await download(page, page.getByRole("link", { name: "Download the scan" })))).toBe(
    "<p>A scan</p>",
  );
  await page.getByRole("link", { name: "Thu 30 Jun 2011" }).click();
  await expect(row(page, "Elections", "Hazel")).toContainText(["Stands", "Refused: already elected"]);

  await closeDay(page);
  await moveClock(page, /^The evening/);
  await page.getByLabel("Gas Q4 2011").fill("sixty");
  await button(page, "Save quotes").click();
  await expect(page.getByLabel("Gas Q4 2011")).toHaveAccessibleDescription(/Must be a number/);
  await page.getByLabel("Gas Q4 2011").fill("66.5");
  await button(page, "Save quotes").click();
  await expect(page.getByText("The quotes are saved.")).toBeVisible();
  await expect(page.getByText("The gas price for Q1 2012 is missing.")).toBeVisible();
  await button(page, "Fill with the sample’s quotes").click();
  await expect(page.getByLabel("Sterling rate")).toHaveValue("0.90255");

  await row(page, "Strike prices", "Baseload").getByRole("button").first().click();
  await expect(page.getByRole("dialog")).toContainText("66.50 p/therm ÷ 0.90255 £/€ = 73.68 c/therm");
  await button(page, "Close").click();
  await expectAccessible(page);
  await confirmDay(page);
  await expect(page.getByText("Confirmed by Sample desk operator")).toBeVisible();
});

test("the supplier queries a letter, the desk corrects the quote, and the supplier accepts the new letter", async ({
  page,
  newPage,
}) => {
  await signInAs(page, ALDER);
  await page.getByRole("link", { name: "Trades", exact: true }).click();
  await row(page, "Trades", "45.600").getByRole("link", { name: /ALDER/ }).click();
  const first = await download(page, page.getByRole("link", { name: "Download PDF" }));
  expect(first.subarray(0, 5).toString()).toBe("%PDF-");
  await button(page, "Ask for a correction").click();
  await page.getByLabel("What is wrong?").fill("Gas settled at 66.90, <not> 66.50.");
  await button(page, "Send to the desk").click();
  await expect(page.getByText("The desk has yet to answer.")).toBeVisible();

  const desk = await newPage();
  await signInAs(desk, "Desk");
  await desk.getByRole("link", { name: "Open the letter" }).click();
  await expect(desk.getByText("Gas settled at 66.90, <not> 66.50.")).toBeVisible();
  await desk.getByLabel("Answer").fill("You are right.");
  await button(desk, "Send the answer").click();
  await expect(button(desk, "Send the answer")).toBeHidden();
  await desk.goto(`${DAY}/2011-06-30`);
  await openStep(desk, "Quotes");
  await desk.getByLabel("Gas Q4 2011").fill("66.90");
  await button(desk, "Save quotes").click();
  await button(desk, "Reprice the day").click();
  await desk.getByLabel("Reason for the correction").fill("Gas was mistyped.");
  await button(desk, "Review").click();
  await expect(row(desk, "Trades that change", "Alder")).toHaveText([/Baseload Q4 2011/]);
  await button(desk, "Issue the superseding letters").click();
  await expect(button(desk, "Reprice the day")).toBeHidden();

  await page.reload();
  expect(await download(page, page.getByRole("link", { name: "Download PDF" }))).toEqual(first);
  await page.getByText("The trade’s current letter is").getByRole("link").click();
  await expect(page.getByText(/This letter supersedes .* Reason: Gas was mistyped\./)).toBeVisible();
  await button(page, "Accept").click();
  await expect(page.getByText("Accepted by Alder sample trader")).toBeVisible();
});

test("after the initial window the desk publishes the pool", async ({ page }) => {
  await signInAs(page, "Desk");
  await moveClock(page, /^The initial window’s last evening/);
  await page.getByRole("link", { name: "Review the quantities" }).click();
  await expect(row(page, "Who qualifies", "Willow")).toContainText("New entrant");
  await expect(row(page, "Who qualifies", "Rowan")).toHaveCount(0);
  await button(page, "Publish the quantities").click();
  await expect(page.getByText("Published on 11 Jul 2011")).toBeVisible();
});

test("in the supplemental window the desk sees provisional shares, and a supplier only its own valid percent", async ({
  page,
  newPage,
}) => {
  await signInAs(page, ALDER);
  await moveClock(page, /^The supplemental window/);
  await page.getByRole("link", { name: "Start from today’s maximum" }).click();
  await expect(page.getByLabel("Peak Q4 2011")).toHaveValue(/^\d+$/);
  const asked = await page.getByLabel("Peak Q4 2011").inputValue();
  await submit(page);
  await moveClock(page, /^11:00/);
  await expect(page.getByText("These are valid percentages, subject to")).toBeVisible();
  await expect(row(page, "Lines", "Peak Q4 2011")).toContainText(`In full ${asked}%`, { useInnerText: true });

  const desk = await newPage();
  await signInAs(desk, "Desk");
  await desk.goto(`${DAY}/2011-07-18`);
  await expect(row(desk, "Supplemental pool", "Peak")).toContainText("elected: pro-rated");
  await closeDay(desk);
  await page.reload();
  await expect(row(page, "Lines", "Peak Q4 2011")).toContainText(`so ${asked}% is pro-rated to`);
});

test("from the day's quote files to confirmed trades takes four clicks", async ({ page }) => {
  const date = "2011-07-18";
  const fuels = sampleQuotes(date).filter(({ contract }) => contract !== "");
  const files = {
    "fuel.csv": [
      "Date,Fuel,Contract,Settle,Bid,Ask",
      ...fuels.map(({ series, contract, settle, bid, ask }) =>
        [date, series, contract, settle, bid, ask].join(),
      ),
    ],
    "rates.csv": ["Date, USD, GBP,", "18 July 2011, 1.4045, 0.87315,"],
  };
  await signInAs(page, "Desk");
  await moveClock(page, /^The evening/);
  await page.goto(`${DAY}/${date}`);
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Upload quotes").click();
  await (
    await chooser
  ).setFiles(
    Object.entries(files).map(([name, lines]) => ({
      name,
      mimeType: "text/csv",
      buffer: Buffer.from(lines.join("\n")),
    })),
  );
  await button(page, "Store the quotes").click();
  await confirmDay(page);
  await expect(page.getByText("Confirmed by Sample desk operator")).toBeVisible();
});

test("the regulator reads the last day's report, downloads it, and sees every duty met", async ({ page }) => {
  await signInAs(page, "Regulator");
  await moveClock(page, /^The end of the round/);
  await expect(page.getByText(/^\d+ duties met, none late$/)).toBeVisible();
  await page.goto("/reports/daily/2011-07-18?round=2011-12");
  const csv = String(await download(page, page.getByRole("link", { name: /CSV/ }).first()));
  expect(csv).toContain("Willow Sample Retail");
  await page.goto("/reports/daily/2011-07-22?round=2011-12");
  expect(
    (await download(page, page.getByRole("link", { name: /PDF/ }).first())).subarray(0, 5).toString(),
  ).toBe("%PDF-");
});

test("a reset brings back the opening morning", async ({ page }) => {
  await signInAs(page, ALDER);
  await button(page, "Reset").click();
  await button(page, "Reset the sample").click();
  await expect(page.getByText("You have not elected today.")).toBeVisible({ timeout: 120_000 });
  await expect(page.getByText("Thu 30 Jun 2011. Closes at 11:00.")).toBeVisible();
});
