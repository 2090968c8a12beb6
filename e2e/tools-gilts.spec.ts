import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, test, withDesk } from "./support/test";

withDesk();

const part = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const row = (page: Page, table: string, text: string) =>
  page.getByRole("table", { name: table, exact: true }).getByRole("row").filter({ hasText: text });
const listed = (page: Page, name: string) => row(page, "List of Deliverable Gilts", name);

async function fill(page: Page, values: Record<string, string>) {
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(value);
}

test.beforeEach(async ({ page }) => {
  await page.goto("/tools/gilts");
  await expect(field(page, "Delivery month")).toBeEnabled();
});

test("opens on a worked example whose figures show their working, on a phone too", async ({ page }) => {
  await expect(part(page, "Contract")).toContainText("Fri 27 May 2011");
  await expect(listed(page, "8% Example 2021")).toContainText("ex-dividend");
  await expect(listed(page, "6¼% Example 2022")).toContainText("£900m in issue, under £1,500m: 3.02(i)");
  await expect(row(page, "Basis", "Cheapest")).toContainText("4¾% Example 2020");
  await expect(row(page, "Payments", "Settlement payment")).toContainText(/11,500.00.*Seller pays Buyer/);
  await expect(row(page, "Allocation", "Example Buyer A").getByRole("button")).toHaveText("12");
  await expectAccessible(page);

  await page.getByRole("button", { name: "0.8293338" }).click();
  await expect(page.getByRole("dialog")).toContainText("75/184 × 1.875");
  await page.keyboard.press("Escape");
  await page.setViewportSize({ width: 390, height: 800 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("invoices from the exchange's figures, through a late notice and a late transfer", async ({ page }) => {
  await fill(page, {
    "Published EDSP": "120.00",
    "Price Factor": "0.8543210",
    "Initial Accrued (£ a lot)": "866.175",
    "Daily Accrued (£ a lot)": "10.190",
    "Lots delivered": "7",
  });
  await expect(row(page, "Payments", "Invoicing amount")).toContainText("723,764.16");

  await page.getByRole("button", { name: "28 Jun Last trading" }).click();
  await fill(page, { "At (London time)": "11:01", "Transferred late on": "2011-07-04" });
  await expect(page.getByRole("button", { name: "29 Jun Last notice" })).toHaveAttribute(
    "aria-pressed",
    "true",
  );
  await expect(row(page, "Payments", "Invoicing amount")).toContainText("725,832.73");
  await expect(row(page, "Payments", "Interest, 4 days late")).toContainText("39.76");
});

test("leaves the EDSP to officials when nothing traded before the Last Trading Day", async ({ page }) => {
  await page.getByRole("button", { name: "Clear Trades" }).click();
  await expect(part(page, "Settlement price")).toContainText("Exchange officials must decide");
  await field(page, "Notice given on").fill("2011-06-28");
  await expect(part(page, "Settlement price").getByRole("button", { name: "120.10" })).toBeVisible();
});

test("reads the DMO's XML and asks for a recent gilt's first coupon date", async ({ page }) => {
  const xml = `<Data><View_GILTS_IN_ISSUE INSTRUMENT_TYPE="Conventional " INSTRUMENT_NAME="2% Invented Gilt 2016"
    REDEMPTION_DATE="2016-01-22T00:00:00" FIRST_ISSUE_DATE="2011-05-03T00:00:00" TOTAL_AMOUNT_IN_ISSUE="4000.000" /></Data>`;
  const open = (text: string) =>
    part(page, "Gilts")
      .locator("input[type=file]")
      .setInputFiles({ name: "gilts.xml", mimeType: "text/xml", buffer: Buffer.from(text) });
  await open(xml.slice(0, -30));
  await expect(part(page, "Gilts")).toContainText("damaged or cut short");
  await expect(listed(page, "8% Example 2021")).toBeVisible();

  await open(xml);
  await expect(listed(page, "Invented")).toContainText("Matures before 1 Mar 2020");
  await page.getByRole("combobox", { name: "Contract terms" }).selectOption("Medium Gilt, 2011 terms");
  await page.getByRole("button", { name: "2% Invented Gilt 2016: 22 Jan 2012" }).click();
  await expect(listed(page, "Invented")).toContainText("0.8399286");
  await expect(page.getByText("When is the first coupon?")).toBeHidden();
});

test("takes rows pasted from a spreadsheet, and shows a bad one at its cell", async ({ page }) => {
  await page.getByRole("button", { name: "Clear Gilts" }).click();
  await page.getByRole("button", { name: "Add gilt" }).click();
  await field(page, "Gilt, gilt 2").evaluate((cell) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "3¾% Pasted\t\t07/09/2021\t18/03/2011\t08/09/2011\r\n");
    cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  const firstCoupon = field(page, "First coupon, gilt 2");
  await expect(firstCoupon).toHaveAccessibleDescription(/Must be 2011-09-07 or 2012-03-07/);
  await expect(row(page, "Allocation", "Total")).toContainText("25");
  await expectAccessible(page);

  await firstCoupon.fill("2011-09-07");
  await expect(listed(page, "Pasted")).toContainText("0.8293338");
  await field(page, "Delivery month").fill("2300-06");
  await expect(field(page, "Delivery month")).toHaveAccessibleDescription(/1980 to 2199/);
});

test("saves, reopens and exports the work", async ({ page }) => {
  await page.getByRole("combobox", { name: "Contract terms" }).selectOption("Short Gilt, 2011 terms");
  await field(page, "Gilt delivered").selectOption("2¼% Example 2014");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await page.getByRole("dialog").getByRole("textbox").fill("June short");
  await page.keyboard.press("Enter");
  await page.reload();
  await page.getByRole("button", { name: "Reopen" }).click();
  await page.getByRole("button", { name: "June short", exact: true }).click();
  await expect(field(page, "Gilt delivered")).toHaveValue("2¼% Example 2014");

  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Gilt futures delivery as CSV" }).click();
  const csv = await readFile(await (await download).path(), "utf8");
  expect(csv).toContain("2¼% Example 2014,In,");
  expect(csv).toContain("Settlement payment,11500.00,460.00,Seller pays Buyer");
});
