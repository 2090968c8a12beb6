import { readFileSync } from "node:fs";
import { signInAs } from "./support/sign-in";
import { expect, test, withDesk } from "./support/test";

withDesk();

test("a trader narrows the trades, and totals, downloads and acceptance follow", async ({ page }) => {
  await signInAs(page, "Alder Sample Energy Authorised trader");
  await page.goto("/supplier/trades?product=Peak");
  const table = page.getByRole("table", { name: "Trades", exact: true });
  const total = table.locator("tfoot");
  const peakTotal = await total.innerText();
  await expect(table).not.toContainText("Baseload");

  await page.getByLabel("Filter by status").selectOption("To accept");
  await expect(page).toHaveURL(/product=Peak&status=To\+accept/);
  await expect(page.getByText(/^2 of \d+ rows: Peak, To accept\./)).toBeVisible();
  await expect(total).not.toHaveText(peakTotal, { useInnerText: true });
  const saved = page.waitForEvent("download");
  await page.getByRole("button", { name: "Trades as CSV" }).click();
  const csv = readFileSync(await (await saved).path(), "utf8");
  expect(csv.match(/Peak Q|Baseload|Accepted/g)).toEqual(["Peak Q", "Peak Q"]);

  await table.getByRole("checkbox").first().check();
  await page.getByRole("button", { name: "Accept 1 letter" }).click();
  await page.getByRole("button", { name: "Accept them" }).click();
  await expect(page.getByText(/^1 of \d+ rows: Peak, To accept\./)).toBeVisible();
  await page.getByRole("button", { name: "Clear the filter" }).click();
  await expect(page).toHaveURL("/supplier/trades");
  await expect(table).toContainText("Baseload");
});

test("opening a notice marks it read", async ({ page }) => {
  await signInAs(page, "Regulator");
  await page.goto("/inbox");
  const unread = await page.getByText("New", { exact: true }).count();
  await page.locator("main summary").first().click();
  await expect(page.getByRole("link", { name: `Inbox (${unread - 1})` })).toBeVisible();
  await expect(page.getByRole("link", { name: "See this in the app" }).first()).toBeVisible();
});
