import type { Locator, Page } from "@playwright/test";
import { expect } from "./test";

export function button(within: Page | Locator, name: string | RegExp) {
  return within.getByRole("button", { name, exact: true });
}

/** Fills fields by their whole labels. */
export async function fill(within: Page | Locator, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values))
    await within.getByLabel(label, { exact: true }).fill(value);
}

/** Pastes rows as a spreadsheet would, starting at a field. */
export async function pasteAt(field: Locator, rows: string[][]) {
  await expect(field).toBeEnabled();
  const text = `${rows.map((row) => row.join("\t")).join("\r\n")}\r\n`;
  await field.evaluate((input, block) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", block);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
  await expect(field.page().getByText("Reading the paste")).toBeHidden();
}

/** Opens a dialog by its button, fills it in and sends it. */
export async function runDialog(page: Page, opener: string | RegExp, values: Record<string, string> = {}) {
  await button(page, opener).click();
  const dialog = page.getByRole("dialog");
  await fill(dialog, values);
  await dialog.locator("button[type=submit]").click();
  await expect(dialog).toBeHidden();
}

/** Sample mode. */
export async function moveClock(page: Page, stop: RegExp) {
  await button(page, "Move the clock").click();
  const reloaded = page.waitForEvent("load", { timeout: 180_000 });
  await page.getByRole("dialog").getByRole("button", { name: stop }).click();
  await reloaded;
}

export async function openTab(page: Page, name: string) {
  const tab = page.getByRole("navigation", { name: "Round" }).getByRole("link", { name });
  const href = await tab.getAttribute("href");
  await tab.click();
  await page.waitForURL(({ pathname }) => pathname === href);
}

/** Invented quotes that make easy sums: coal is €100/t, carbon €70/t, and gas €1/therm at 90 pence. */
export async function enterQuotes(page: Page, gasPence: string) {
  const prices: [label: RegExp, value: string][] = [
    [/^Gas Q/, gasPence],
    [/^Coal .* bid$/, "109"],
    [/^Coal .* ask$/, "111"],
    [/^Carbon Dec/, "70"],
    [/^Sterling rate/, "0.9"],
    [/^Dollar rate/, "1.1"],
  ];
  await expect(button(page, "Save quotes")).toBeEnabled();
  for (const [name, value] of prices)
    for (const field of await page.getByRole("textbox", { name }).all()) await field.fill(value);
  await button(page, "Save quotes").click();
  // On a day's page the step folds away, and the strikes take its place.
  const saved = page
    .getByText("The quotes are saved.")
    .or(page.getByRole("table", { name: "Strike prices" }));
  await expect(saved.filter({ visible: true }).first()).toBeVisible();
}

/** On a trader's page, makes today's election and ends at its receipt. */
export async function elect(page: Page, percents: Record<string, string>) {
  await page.getByRole("link", { name: "Make today’s election" }).click();
  await fill(page, percents);
  await button(page, "Check election").click();
  await button(page, "Accept and submit").click();
  await expect(page.getByText("Election received", { exact: true })).toBeVisible();
}

/** Asks for a form's review, waits for it, and goes ahead. */
export async function reviewAndGo(within: Page | Locator, action: string | RegExp) {
  await button(within, "Review").click();
  await button(within, action).click();
}

/** Opens a step of the desk's day that is not the current one. */
export async function openStep(page: Page, title: string) {
  await page.getByRole("heading", { name: title }).click();
}

export async function closeDay(page: Page) {
  await button(page, "Close the day").click();
  await button(page, "Make the quantities final").click();
  await expect(page.getByText("Closed: quantities are final.")).toBeVisible();
}

/** For a day with no flagged figure. */
export async function confirmDay(page: Page) {
  await button(page, /^Confirm /).click();
  await button(page, "Issue the letters and the report").click();
  await expect(page.getByText(/^Confirmed by /)).toBeVisible();
}
