import { signInAs } from "./support/sign-in";
import { expect, expectAccessible, test, withDesk } from "./support/test";

withDesk();

async function open(page, label, text) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: label }).click();
  await (await chooser).setFiles({ name: "file.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
}

test("the strike tool marks the example, follows the date, and keeps its files through a reload", async ({
  page,
}) => {
  await page.goto("/tools/strike");
  await expect(page.getByText("Coal lacks a bid or an ask for Q3 2012, so Q2 2012 is used.")).toBeVisible();
  const gas = page.getByLabel("Gas (p/therm)");
  await gas.fill("0.7");
  await expect(page.getByText("It may be in pounds")).toBeVisible();
  await expect(page.getByText("Still the worked example's: the formula, the sterling rate")).toBeVisible();
  await page.getByLabel("Trading date").fill("2011-06-29");
  await expect(gas).toHaveAccessibleDescription(/The gas price for Q3 2012 is missing/);
  await expectAccessible(page);
  await page.getByLabel("Trading date").fill("2011-06-28");
  await expect(gas).toHaveValue("0.7");

  await open(
    page,
    "Open formulae",
    "Product,Quarter,Constant,Gas\nBaseload,Q3 2012,5,90\nPeak,Q3 2012,10,100\n",
  );
  await open(
    page,
    "Open quotes",
    "Date,Fuel,Contract,Settle\n2011-06-28,Gas,Q3 2012,40\n2011-06-29,Gas,Q3 2012,44.71\n",
  );
  await expect(gas).toHaveValue("40");
  await page.reload();
  await page.getByRole("button", { name: "Peak Q3 2012" }).click();
  await page.getByLabel("Trading date").fill("2011-06-29");
  await page.getByLabel("Sterling rate").fill("0.8942");
  await expect(page.getByText("44.71 p/therm ÷ 0.89420 £/€ = 50.00 c/therm")).toBeVisible();
  await expect(page.getByText("€60.00/MWh")).toBeVisible();
  await expect(
    page.getByRole("region", { name: "Strike against gas" }).locator(".recharts-line-curve"),
  ).toBeVisible();
  await expectAccessible(page);
});

test("the cover tool opens on the rulebook's example, and works from MW too", async ({ page }) => {
  await page.goto("/tools/cover");
  await expect(page.getByText("€310,503.00")).toBeVisible();
  await page.getByLabel("Peak Q2 2012 volume").fill("5");
  await expect(page.getByLabel("Peak Q2 2012 volume")).toHaveAccessibleDescription(/not on offer/);
  await page.getByLabel("Volumes in").selectOption("MW");
  await open(page, "Open volumes", "Product,Q4 2011\nBaseload,50\n");
  await expect(page.getByText("€1,261,615.13")).toBeVisible();
  await expectAccessible(page);
});

test("a change of unit or quarter keeps what was typed, and so does a reload, for that person only", async ({
  page,
}) => {
  await signInAs(page, "Alder Sample Energy Authorised trader");
  await page.goto("/tools/cover");
  const volume = (cell) => page.getByLabel(`${cell} volume`);
  await page.getByLabel("Volumes in").selectOption("MW");
  await expect(volume("Mid-Merit Q4 2011")).toHaveValue("5.813953");
  await page.getByLabel("Volumes in").selectOption("MWh");
  await volume("Baseload Q1 2012").fill("4321");
  await page.getByLabel("First quarter").fill("Q1 2012");
  await expect(page.getByRole("table", { name: "Kept: Volume (MWh)" })).toContainText("8000");
  await page.getByRole("button", { name: "Move all 1 quarter later" }).click();
  await expect(volume("Baseload Q1 2012")).toHaveValue("");
  await page.reload();
  await expect(volume("Baseload Q2 2012")).toHaveValue("4321");
  await expect(volume("Mid-Merit Q1 2012")).toHaveValue("8000");
  await page.getByRole("button", { name: "Worked example" }).click();
  await expect(volume("Baseload Q2 2012")).toHaveValue("");
  await expect(page.getByText("€310,503.00")).toBeVisible();
  await volume("Baseload Q2 2012").fill("4321");

  await page.context().clearCookies();
  await signInAs(page, "Birch Sample Power Authorised trader");
  await page.goto("/tools/cover");
  await expect(volume("Baseload Q2 2012")).toBeEnabled();
  await expect(page.getByText("€310,503.00")).toBeVisible();
  expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain("4321");
});

test("the planner reads a supplier's position only when asked, and carries today's row to the form", async ({
  page,
}) => {
  await signInAs(page, "Alder Sample Energy Authorised trader");
  await page.goto("/tools/planner");
  await expect(page.getByLabel("Baseload Q4 2011 eligibility")).toHaveValue("160");
  await page.getByRole("link", { name: "Use my position" }).click();
  await expect(page.getByLabel("Baseload Q4 2011 eligibility")).toHaveValue("182.4");
  await expect(page.getByText("Thu 7 Jul 2011")).toBeVisible();
  await page.getByLabel("Pace").selectOption("even");
  await page.getByLabel("Baseload Q4 2011 target").fill("69%");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await page.getByRole("button", { name: "Save in this browser" }).click();
  await page.getByRole("link", { name: "Put today’s row in the election form" }).click();
  await expect(page.getByLabel("Baseload Q4 2011", { exact: true })).toHaveValue("3");
  await expect(page.getByLabel("Baseload Q1 2012", { exact: true })).toHaveValue("7");

  await page.getByRole("button", { name: "Check election" }).click();
  await page.getByRole("button", { name: "Accept and submit" }).click();
  await expect(page.getByText("Election received", { exact: true })).toBeVisible();
  await page.goto("/tools/planner");
  await page.getByRole("button", { name: "Reopen" }).click();
  await page.getByRole("button", { name: "Untitled", exact: true }).click();
  await expect(page.getByText("Your position has moved since this plan was made")).toBeVisible();
  await expect(page.getByLabel("Baseload Q4 2011 target")).toHaveValue(/^69/);
  await expect(page.getByLabel("Starting from")).toHaveValue("2011-07-01");
});
