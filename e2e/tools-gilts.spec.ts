import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, test, withDesk } from "./support/test";

withDesk();

const part = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const row = (page: Page, table: string, text: string) =>
  page.getByRole("table", { name: table, exact: true }).getByRole("row").filter({ hasText: text });
const listed = (page: Page, name: string) => row(page, "List of Deliverable Gilts", name);

const show = (page: Page, view: string) =>
  page.getByRole("group", { name: "Part of the delivery" }).getByRole("button", { name: view }).click();

async function fill(page: Page, values: Record<string, string>) {
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(value);
}

test.beforeEach(async ({ page }) => {
  await page.goto("/tools/gilts");
  await expect(field(page, "Delivery month")).toBeEnabled();
});

test("opens on a worked example whose figures show their working, on a phone too", async ({ page }) => {
  await expect(row(page, "Basis", "Cheapest")).toContainText(/4¾% Example 2020.*30 Jun 2011/);
  await expect(row(page, "Cheapest as yields shift", "4¾% Example 2020")).toContainText("-200");
  await expect(row(page, "Yields and hedges", "4¾% Example 2020").getByRole("button").last()).toHaveText(
    "91.57",
  );
  await show(page, "Notice and invoice");
  await expect(part(page, "Notice and settlement")).toContainText("Fri 27 May 2011");
  await expect(row(page, "Payments", "Settlement payment")).toContainText(/11,500.00.*Seller pays Buyer/);
  await expectAccessible(page);
  await show(page, "Gilts and list");
  await expect(listed(page, "8% Example 2021")).toContainText("ex-dividend");
  await expect(listed(page, "6¼% Example 2022")).toContainText("£900m in issue, under £1,500m: 3.02(i)");

  await page.getByRole("button", { name: "0.8293338" }).click();
  await expect(page.getByRole("dialog")).toContainText("75/184 × 1.875");
  await page.keyboard.press("Escape");
  await page.setViewportSize({ width: 390, height: 800 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("invoices from the exchange's figures, through a late notice and a late transfer", async ({ page }) => {
  await show(page, "Notice and invoice");
  await fill(page, {
    "Published EDSP": "120.00",
    "Price Factor": "0.8543210",
    "Initial Accrued (£ a lot)": "866.175",
    "Daily Accrued (£ a lot)": "10.190",
    "Lots delivered": "7",
  });
  await expect(row(page, "Payments", "Invoicing amount")).toContainText("723,764.16");

  await page.getByRole("button", { name: "28 Jun Last trading" }).click();
  await fill(page, { "At (London time)": "11:01" });
  await expect(page.getByRole("button", { name: "29 Jun Last notice" })).toHaveAttribute(
    "aria-pressed",
    "true",
  );
  await expect(field(page, "Published EDSP")).toHaveValue("");
  await part(page, "Settlement price").getByRole("button", { name: "Use here too" }).click();
  await show(page, "Delay and default");
  await field(page, "Transferred late on").fill("2011-07-04");
  await expect(row(page, "Payments", "Invoicing amount")).toContainText("725,832.73");
  await expect(row(page, "Payments", "Interest, 4 days late")).toContainText("39.76");

  await field(page, "The Last Trading Day").selectOption("moved");
  await expect(page.getByText("This waits for an error to be mended under Notice and invoice")).toBeVisible();
  await field(page, "The Last Trading Day").selectOption("");
  await field(page, "In default").selectOption("seller");
  await fill(page, { "Clean price obtained": "104", "Costs in all (£)": "250" });
  await expect(part(page, "If a party defaults")).toContainText(
    /Fri 8 Jul 2011.*Mon 11 Jul 2011.*Seller pays£12,807.93/,
  );
  await expectAccessible(page);
});

test("draws gilts from a seed, and prints a Buyer's notification by itself", async ({ page }) => {
  await show(page, "Allocation and documents");
  await expect(row(page, "Allocation", "Example Buyer A").getByRole("button")).toHaveText("19");
  const drawn = page.getByRole("table", { name: "Gilts drawn" });
  const first = await drawn.textContent();
  await field(page, "Seed of the draw").fill("3");
  await expect(drawn).not.toHaveText(first);
  await expectAccessible(page);

  await field(page, "Transferee").fill("<b>Nominee</b>");
  // A headless browser has no print dialog to wait in.
  await page.evaluate(() => (window.print = () => undefined));
  await page.getByRole("button", { name: "Print or save as PDF: Buyer's Notification" }).click();
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("article")).toHaveText(
    /^Buyer's Notification.*16:30 London time.*<b>Nominee<\/b>/,
  );
  await expect(page.getByRole("article")).toContainText("Still the worked example's");
  await expect(page.getByRole("heading", { level: 1 })).toBeHidden();
});

test("leaves the EDSP to officials when nothing traded before the Last Trading Day", async ({ page }) => {
  await show(page, "Notice and invoice");
  await page.getByRole("button", { name: "Clear Trades" }).click();
  await expect(part(page, "Settlement price")).toContainText("Exchange officials must decide");
  await field(page, "Notice given on").fill("2011-06-28");
  await page.getByRole("button", { name: "Use here too" }).click();
  await expect(part(page, "Settlement price").getByRole("button", { name: "120.10" })).toBeVisible();
});

test("reads the DMO's XML and a price list, and asks for a recent gilt's first coupon date", async ({
  page,
}) => {
  await show(page, "Gilts and list");
  const xml = `<Data><View_GILTS_IN_ISSUE INSTRUMENT_TYPE="Conventional " INSTRUMENT_NAME="2% Invented Gilt 2016" ISIN_CODE="GB0000000011"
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

  await open("ISIN,Close of Business Date,Clean Price\nGB0000000011,16/05/2011,100.25\n");
  await expect(field(page, "Clean price, gilt 1")).toHaveValue("100.25");
  await show(page, "Cheapest to deliver");
  await expect(field(page, "Purchase settles on")).toHaveValue("2011-05-17");
  await field(page, "Futures price").fill("119");
  await expect(row(page, "Basis", "Cheapest")).toContainText("Invented");
});

test("takes rows pasted from a spreadsheet, and shows a bad one at its cell", async ({ page }) => {
  await show(page, "Gilts and list");
  await page.getByRole("button", { name: "Clear Gilts" }).click();
  await page.getByRole("button", { name: "Add gilt" }).click();
  await field(page, "Gilt, gilt 2").evaluate((cell) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "3¾% Pasted\t\t07/09/2021\t18/03/2011\t08/09/2011\r\n");
    cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  const firstCoupon = field(page, "First coupon, gilt 2");
  await expect(firstCoupon).toHaveAccessibleDescription(/Must be 2011-09-07 or 2012-03-07/);
  await expect(page.getByRole("button", { name: "Gilts and list 1 to mend" })).toBeVisible();
  await expectAccessible(page);

  await firstCoupon.fill("2011-09-07");
  await expect(listed(page, "Pasted")).toContainText("0.8293338");
  await field(page, "Delivery month").fill("2300-06");
  await expect(field(page, "Delivery month")).toHaveAccessibleDescription(/1980 to 2199/);
});

test("saves, reopens and exports the work", async ({ page }) => {
  await page.getByRole("combobox", { name: "Contract terms" }).selectOption("Short Gilt, 2011 terms");
  await show(page, "Notice and invoice");
  await field(page, "Gilt delivered").selectOption("2¼% Example 2014");
  await fill(page, { "Published EDSP": "120.10", "Contract price": "119.64" });
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await page.getByRole("dialog").getByRole("textbox").fill("June short");
  await page.keyboard.press("Enter");
  await page.reload();
  await expect(field(page, "Published EDSP")).toHaveValue("120.10");
  await page.getByRole("button", { name: "Worked example" }).click();
  await page.getByRole("button", { name: "Reopen" }).click();
  await page.getByRole("button", { name: "June short", exact: true }).click();
  await expect(field(page, "Gilt delivered")).toHaveValue("2¼% Example 2014");

  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Gilt futures delivery as CSV" }).click();
  const csv = await readFile(await (await download).path(), "utf8");
  expect(csv).toContain("2¼% Example 2014,In,");
  expect(csv).toContain("Settlement payment,11500.00,460.00,Seller pays Buyer");
});
