import { readFile } from "node:fs/promises";
import { expect, expectAccessible, test, withDesk } from "./support/test";

withDesk();

const cell = (page, label) => page.getByRole("textbox", { name: label, exact: true });
const firstPrices = (page) =>
  page.getByRole("table", { name: "Next prices" }).getByRole("row").nth(1).getByRole("cell");

async function openAuction(page, rows) {
  const headings =
    "Round,EDC,Tranches bid,Reported upper bound,Tranche target,Load cap,Starting price,Registered bidders";
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open an auction" }).click();
  await (
    await chooser
  ).setFiles({
    name: "auction.csv",
    mimeType: "text/csv",
    buffer: Buffer.from([headings, ...rows, ""].join("\n")),
  });
}

test.beforeEach(async ({ page }) => {
  await page.goto("/tools/decrements");
  await expect(page.getByLabel("Registered bidders")).toBeEnabled();
});

test("the worked example shows its prices, regime changes, twelve tables and working, and exports", async ({
  page,
}) => {
  await expect(firstPrices(page)).toHaveText(["1", "1", "13.884", "13.337", "12.610", "14.487"]);
  await expect(page.getByText("Regime 2 from round 4's bids.")).toBeVisible();
  await expect(page.getByRole("table", { name: /^Regime \d, / })).toHaveCount(12);
  await page.getByLabel("Show round").selectOption("1");
  await expect(
    page.getByRole("table", { name: "This round" }).getByRole("row", { name: /^North/ }),
  ).toContainText("6 fewer: 3%4 more: 5%");
  await expectAccessible(page);

  await firstPrices(page).getByRole("button", { name: "13.884" }).click();
  await expect(page.getByRole("dialog")).toContainText("34 ÷ 70");
  await page.keyboard.press("Escape");

  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: "Auction decrements as CSV" }).click();
  expect(await readFile(await (await started).path(), "utf8")).toContain(
    "1,1,North,14.500,62,34,0.485714,4,4.25,13.884,6,4",
  );
});

test("an impossible bid is named at its cell, and mending it brings the prices back", async ({ page }) => {
  const bid = cell(page, "Valley, round 1");
  await bid.fill("29");
  await expect(bid).toHaveAccessibleDescription("29 tranches is more than 14 bidders × a load cap of 2 = 28");
  await expect(firstPrices(page)).toHaveCount(0);
  await expectAccessible(page);
  await bid.fill("2");
  await expect(firstPrices(page).last()).toHaveText("15.250");
});

test("the tables can be replaced and restored", async ({ page }) => {
  await page.getByRole("button", { name: "Replace for another year" }).click();
  await cell(page, "Decrement (%), step 4").fill("10");
  await expect(firstPrices(page).nth(2)).toHaveText("13.050");
  await page.getByRole("button", { name: "Restore 2019" }).click();
  await expect(firstPrices(page).nth(2)).toHaveText("13.884");
});

test("one later round opens from a file, and the screen says when our reading decides", async ({ page }) => {
  await openAuction(page, ["6,North,30.5,20,25,12,10,20"]);
  await expect(page.getByText("Row 2, column C: 30.5 is not a whole number")).toBeVisible();
  await openAuction(page, ["6,North,30,20,25,12,10,20"]);
  await page.getByLabel("Round 1's upper bound").first().fill("35");
  await expect(firstPrices(page)).toHaveText(["6", "3", "9.925"]);
  await expect(page.getByText("Our reading decides")).toBeVisible();
});

test("a bidder works back from two prices, and an impossible one is refused with its neighbours", async ({
  page,
}) => {
  await page.getByRole("button", { name: "From prices to bids" }).click();
  const north = page
    .getByRole("table", { name: "What the prices show" })
    .getByRole("row", { name: /^North/ });
  await north.getByRole("button", { name: "57 to 65" }).first().click();
  await expect(page.getByRole("dialog")).toContainText("14.500 to 13.884 is a fall of 0.616");
  await page.keyboard.press("Escape");
  await expectAccessible(page);

  const price = cell(page, "Round 2 price (¢/kWh), EDC 1");
  await price.fill("14");
  await expect(price).toHaveAccessibleDescription(/nearest possible prices are 13.884 and 14.065/);
  await price.fill("14.065");
  await page.reload();
  await expect(north).toContainText("49 to 56");
});
