import { readFile } from "node:fs/promises";
import { expect, expectAccessible, test, withDesk } from "./support/test";

withDesk();

const cell = (page, label) => page.getByRole("textbox", { name: label, exact: true });
const offerTotals = (page) =>
  page
    .getByRole("table", { name: "Totals" })
    .getByRole("row", { name: /^Offers/ })
    .getByRole("cell");
const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

async function choose(page, button, files) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: button }).click();
  await (await chooser).setFiles(files);
}

async function download(page, button) {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: button }).click();
  return readFile(await (await started).path());
}

test.beforeEach(async ({ page }) => {
  await page.goto("/tools/tagging");
  await page.getByRole("button", { name: "Annex T-1 (P72)" }).click();
});

test("today's rules price the day, follow a change of PAR or of a flag, and go back", async ({ page }) => {
  await page.getByRole("button", { name: "Today's imbalance price" }).click();
  await page.getByLabel("Period shown").selectOption("Period 37");
  const setters = page.getByRole("table", { name: "Actions that set the price" });
  await expect(setters.getByRole("row", { name: /^Elmley/ })).toContainText("Repriced");
  await expectAccessible(page);

  await page.getByRole("combobox", { name: "SO flag, action 6" }).selectOption("No");
  await page.getByRole("button", { name: "163.40", exact: true }).first().click();
  await expect(page.getByRole("dialog")).toContainText("PAR tagging");
  await page.keyboard.press("Escape");
  await expect(page.getByText("Your changes move the price in 1 period.")).toBeVisible();
  await page.getByLabel("PAR (MWh)", { exact: true }).fill("500");
  await expect(page.getByText(/Your changes move the price in \d\d periods/)).toBeVisible();

  await page.reload();
  await page.getByRole("button", { name: "Undo my changes" }).click();
  await expect(setters.getByRole("row", { name: /^Elmley/ })).toContainText("Repriced");
  await expect(page.getByText("Your changes move")).toBeHidden();
});

test("the index leads a stranger to the worked example, which recomputes and shows its working", async ({
  page,
}) => {
  await page.goto("/tools");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Balancing action tagging" }).click();
  await page.getByRole("button", { name: "Annex T-1 (P72)" }).click();
  await expect(offerTotals(page)).toHaveText([
    "Offers",
    "310.040",
    "0.040",
    "85.000",
    "95.000",
    "130.000",
    "41.654",
  ]);
  await expectAccessible(page);

  await page
    .getByRole("table", { name: "Actions", exact: true })
    .getByRole("button", { name: "15.000", exact: true })
    .click();
  await expect(page.getByRole("dialog")).toContainText("Its share is 45 MWh × 25 MWh ÷ 75 MWh.");
  await page.keyboard.press("Escape");

  await page.getByLabel("BRL (MWh)").fill("155");
  await expect(offerTotals(page).nth(4)).toHaveText("0.000");
  expect(String(await download(page, "Balancing action tagging as CSV"))).toContain(
    "Brayton CCGT,1,Offer,31.50,45",
  );
  expect(String(await download(page, "Balancing action tagging as XLSX"))).toMatch(/^PK/);
});

test("the table takes a paste and arrow keys, skips blank rows, and shows an error at its cell", async ({
  page,
}) => {
  await page.getByRole("button", { name: "Clear Actions to tag" }).click();
  await page.keyboard.press("Enter");
  await cell(page, "BM Unit, action 2").evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "A\t1,200.5\t£40.00\r\nB\t(70)\t-5\r\n");
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(offerTotals(page)).toHaveText([
    "Offers",
    "1,200.500",
    "0.000",
    "0.000",
    "10.000",
    "1,190.500",
    "40.000",
  ]);

  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("seventy");
  await expect(cell(page, "Volume (MWh), action 3")).toHaveAccessibleDescription(/Must be a number/);
  await expect(offerTotals(page)).toHaveCount(0);
  await expect(page.getByRole("button", { name: "Balancing action tagging as CSV" })).toBeDisabled();
  await expectAccessible(page);
});

test("work is saved in the browser or as a file, and a damaged file changes nothing", async ({ page }) => {
  const volume = cell(page, "Volume (MWh), action 1");
  await volume.fill("77");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await page.getByLabel("Name").fill("Monday");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  const saved = String(await download(page, "Save as a file"));

  await page.getByRole("button", { name: "Worked example" }).dblclick();
  await expect(volume).toHaveValue("60");
  await page.getByRole("button", { name: "Go back to what was here before" }).click();
  await expect(volume).toHaveValue("77");

  await page.reload();
  await page.getByRole("button", { name: "Reopen" }).click();
  await choose(page, "Choose a saved file", file("cut.json", saved.slice(0, -9)));
  await expect(page.getByRole("dialog")).toContainText("The saved work is damaged");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Monday", exact: true }).click();
  await expect(volume).toHaveValue("77");

  await volume.fill("1");
  await page.getByRole("button", { name: "Reopen" }).click();
  await choose(page, "Choose a saved file", file("whole.json", saved));
  await expect(volume).toHaveValue("77");
});

test("the two sides of a period join from Insights files, and a difference from Elexon is marked", async ({
  page,
}) => {
  const side = (id, volume, originalPrice, nivAdjustedVolume) =>
    JSON.stringify({
      data: [
        { settlementDate: "2021-04-01", settlementPeriod: 7, id, volume, originalPrice, nivAdjustedVolume },
      ],
    });
  const bids = file("bid.json", side("B", -10, 5, 0));
  await choose(page, "Open a stack", [bids, { ...bids, name: "copy.json" }]);
  await expect(page.getByText("two files hold the same side")).toBeVisible();

  await choose(page, "Open a stack", [bids, file("offer.json", side("O", 30, 50, 20.006))]);
  await expect(page.getByLabel("DMAT (MWh)")).toHaveValue("0.1");
  const comparison = page.getByRole("table", { name: "Comparison with Elexon" });
  await expect(comparison.getByRole("row", { name: /^B / })).toContainText("Matches");
  await expect(comparison.getByRole("row", { name: /^O / })).toContainText("≠ 20.006Differs");
  await expectAccessible(page);
});

test("the annex names flagging as the cause of a difference, and today's rules then match", async ({
  page,
}) => {
  const rows = ["40,6,F,6", "90,4,T,3", "200,4,T,3", "5,-2,F,0"].map((row) => `2021-04-01,${row}\n`);
  await choose(
    page,
    "Open a stack",
    file("day.csv", `Date,Price,Volume,soFlag,nivAdjustedVolume${",Remark".repeat(30)}\n${rows.join("")}`),
  );
  await page.getByRole("button", { name: "Use today's rules" }).click();
  await expect(page.getByText("Every volume that Elexon published matches ours")).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1440);
});

test("a file's unknown headings are mapped, and its ambiguous date is asked about", async ({ page }) => {
  await choose(page, "Open a stack", file("mine.csv", "Date,Qty,Price\n01/04/2021,12,40\n"));
  await page.getByLabel("Column Qty").selectOption("Volume");
  await page.getByRole("button", { name: "Read with these columns" }).click();
  await page.getByRole("button", { name: "1 Apr 2021 (day-first)" }).click();
  await expect(page.getByRole("heading", { name: "Actions: 1 Apr 2021" })).toBeVisible();
});

test("a large file shows progress, and its periods can be shown, edited and exported", async ({ page }) => {
  const rows = (period, count) =>
    Array.from({ length: count }, (_, index) => `${period},${index % 2 ? -2 : 3},${index % 2 ? 10 : 50}`);
  await choose(
    page,
    "Open a stack",
    file("large.csv", ["Period,Volume,Price", ...rows(1, 2), ...rows(2, 40_000), ""].join("\n")),
  );
  await expect(page.getByRole("progressbar", { name: "Reading" })).toBeVisible();
  await cell(page, "Volume (MWh), action 1").and(page.locator('[value="3"]')).fill("9");

  await page.getByText("2 periods: table and downloads").click();
  await page.getByRole("button", { name: "Show Period 2" }).click();
  await expect(offerTotals(page)).toHaveText([
    "Offers",
    "60,000.000",
    "0.000",
    "0.000",
    "39,940.000",
    "20,060.000",
    "50.000",
  ]);
  await expect(page.getByRole("table", { name: "Periods" }).getByRole("row").nth(1)).toContainText("9.000");
  expect(
    String(await download(page, "All actions as CSV"))
      .trim()
      .split("\n"),
  ).toHaveLength(40_003);
});
