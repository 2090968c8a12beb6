import fs from "node:fs";
import type { Page } from "@playwright/test";
import { button, moveClock } from "./support/round-steps";
import { signInAs } from "./support/sign-in";
import { expect, expectAccessible, test, withDesk } from "./support/test";

withDesk();

const FIRST = "2011-12.BIRCH.2011-10.S1";
const link = (page: Page, name: string | RegExp) => page.getByRole("link", { name }).first();
const region = (page: Page, name: string | RegExp) => page.getByRole("region", { name });
const rowOf = (page: Page, table: string, text: string) =>
  page.getByRole("table", { name: table }).getByRole("row").filter({ hasText: text });

async function fillDialog(page: Page, fields: Record<string, string>, submit: string) {
  const dialog = page.getByRole("dialog");
  for (const [label, value] of Object.entries(fields)) await dialog.getByLabel(label).fill(value);
  await dialog.getByRole("button", { name: submit }).click();
  await expect(dialog).toBeHidden();
}

async function republish(desk: Page, price: string) {
  await desk.goto("/desk/pool-prices");
  await expect(button(desk, "Upload pool prices")).toBeEnabled();
  const buffer = Buffer.from(`Time,Price\n2011-10-12 17:00,${price}\n2011-10-12 17:30,${price}\n`);
  await desk
    .locator("input[type=file]")
    .setInputFiles({ name: "republished.csv", mimeType: "text/csv", buffer });
  await button(desk, "UTC").click();
  await expect(desk.getByText("Statements for Oct 2011 have been issued.")).toBeVisible();
  await button(desk, "Store the prices").click();
  await expect(link(desk, "Revise Oct 2011")).toBeVisible();
}

test("the sample goes from its last trade to a met call, a paid statement and a revised one, and verifies", async ({
  page: desk,
  newPage,
  browserConsole,
}) => {
  test.setTimeout(300_000);
  const [supplier, regulator] = [await newPage(), await newPage()];
  await signInAs(desk, "Desk");
  await moveClock(desk, /The next margin day/);

  await test.step("the desk runs margin and calls on a supplier that is short", async () => {
    await desk.goto("/desk");
    await link(desk, /Run margin/).click();
    await button(desk, "Work it out").click();
    await expect(rowOf(desk, "Margin to record", "Birch")).toContainText("50,000.00");
    await button(desk, "Record the run").click();
    await button(desk, "Issue 1 call").click();
    await fillDialog(desk, {}, "Send notice");
    await expect(rowOf(desk, "Margin calls", "Birch")).toContainText("Open");
  });

  await test.step("the supplier sees the call and its working, and meets it", async () => {
    await signInAs(supplier, "Birch");
    await link(supplier, "Lodge €50,000.00 of cover by Tue 23 Aug 2011").click();
    await expect(rowOf(supplier, "If gas moves", "Unchanged")).toContainText("50,000.00");
    await expectAccessible(supplier);
    await link(desk, "Record cover").click();
    await button(desk, "Record cover").click();
    await fillDialog(desk, { Reference: "TOP-UP", Amount: "50,000" }, "Record it");
    await supplier.reload();
    await expect(rowOf(supplier, "Margin calls", "BIRCH.M1")).toContainText("Met");
  });

  await test.step("the desk issues the first month, and records a payment", async () => {
    await moveClock(desk, /The next month’s statements/);
    await desk.goto("/desk");
    await link(desk, /Review the month/).click();
    await button(desk, "Issue 6 statements").click();
    const row = rowOf(desk, "Statements for Oct 2011", "Birch");
    await row.getByRole("button", { name: "Record a payment" }).click({ timeout: 60_000 });
    await fillDialog(desk, { "Bank reference": "BANK-1" }, "Record the payment");
    await expect(row).toContainText("Paid");
  });

  await test.step("the supplier follows a figure down to the period, and queries it", async () => {
    await signInAs(supplier, "Birch");
    await link(supplier, "Statements").click();
    await link(supplier, FIRST).click();
    await region(supplier, "Trades").getByRole("link").first().click();
    await link(supplier, "30 Oct 2011").click();
    await expect(region(supplier, /period by period/)).toContainText("50 rows");
    const downloading = supplier.waitForEvent("download");
    await link(supplier, "This trade’s periods (CSV)").click();
    expect(fs.readFileSync(await (await downloading).path(), "utf8").match(/BIRCH/g)).toHaveLength(1490);
    await button(supplier, "Query this statement").click();
    await fillDialog(
      supplier,
      { "What is wrong?": "17:00 UTC on 12 October was republished." },
      "Send to the desk",
    );
    await expect(supplier.getByText("The desk has yet to answer.")).toBeVisible();
  });

  await test.step("a corrected file, whose time zone must be given, brings a revised statement", async () => {
    await republish(desk, "998.00");
    await link(desk, "Revise Oct 2011").click();
    await desk.getByLabel("Reason").fill("Two prices were republished.");

    // The review is overtaken, so issuing is refused, and the page shows the figures afresh.
    const birch = rowOf(desk, "Statements to issue", "Birch");
    const reviewed = String(await birch.textContent());
    const otherTab = await desk.context().newPage();
    await republish(otherTab, "999.00");
    await otherTab.close();
    browserConsole.allow(/409/);
    await button(desk, "Issue 6 revised statements").click();
    await expect(desk.getByText("Things have changed since you reviewed this")).toBeVisible();
    await expect(birch).not.toHaveText(reviewed);
    await button(desk, "Issue 6 revised statements").click();
    await link(desk, FIRST.replace("S1", "S2")).click({ timeout: 60_000 });
    await desk.getByLabel("Answer").fill("Yes: see the revised statement.");
    await button(desk, "Send the answer").click();
    await expect(button(desk, "Send the answer")).toBeHidden();

    await supplier.goto(`/statements/${FIRST}`);
    await expect(supplier.getByText("This statement is kept as it was issued.")).toBeVisible();
    await link(supplier, FIRST.replace("S1", "S2")).click();
    await expect(region(supplier, "What changed")).toContainText("Two prices were republished.");
    await expect(region(supplier, "Payments")).toContainText("the seller pays the buyer");
  });

  await test.step("the regulator sees the totals, and the round verifies", async () => {
    await signInAs(regulator, "Regulator");
    await link(regulator, "Delivery and margin").click();
    await expect(rowOf(regulator, "Months of delivery", "Oct 2011")).toContainText("Payment due");
    await expect(rowOf(regulator, "Margin calls", "BIRCH.M1")).toContainText("Met");
    await regulator.goto("/reports");
    await button(regulator, "Verify this round").click();
    await expect(regulator.getByText("Verified: everything agrees")).toBeVisible({ timeout: 60_000 });
    await expect(regulator.getByText(/12 statements, 3 margin runs and \d+ calls/)).toBeVisible();
  });
});
