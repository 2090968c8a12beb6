import { button, moveClock } from "./support/round-steps";
import { signInAs } from "./support/sign-in";
import { expect, expectAccessible, test, withDesk } from "./support/test";

withDesk();
test.describe.configure({ mode: "serial" });

const ALDER = "Alder Sample Energy Authorised trader";
const link = (page, name) => page.getByRole("link", { name, exact: true });

test("a trader prices an election at its own quotes, which go nowhere", async ({ page }) => {
  await signInAs(page, ALDER);
  await link(page, "Make today’s election").click();
  await page.getByLabel("Baseload Q4 2011").fill("10");
  const cell = page.getByRole("cell").filter({ has: page.getByLabel("Baseload Q4 2011") });
  await expect(cell).toContainText(/Latest €\d+\.\d\d18\.240 MW≈ €3\.\d\dm/);

  const sent: string[] = [];
  page.on("request", (request) => sent.push(`${request.url()} ${request.postData()}`));
  await page.getByText("Price it with your own quotes").click();
  await page.getByLabel("Gas Q4 2011").fill("0.7731");
  await expect(page.getByText("It may be in pounds")).toBeVisible();
  await page.getByLabel("Gas Q4 2011").fill("77.31");
  await expect(cell).toContainText("Yours €");
  await button(page, "Save as a draft").click();
  await expect(page.getByText("Saved as a draft. This is not an election.")).toBeVisible();
  await page.reload();
  await button(page, "Check election").click();
  await expect(page.getByText("indicative, from your own quotes")).toBeVisible();
  await expect(page.getByText("Indicative notional:")).toContainText(/€3,\d{3},\d{3}\.\d\d/);
  expect(sent.join()).toContain("saveDraft");
  expect(sent.join()).not.toContain("77.31");
});

test("a draft of the evening is shared, waits to be sent, and is then spent", async ({ page, newPage }) => {
  await signInAs(page, ALDER);
  await moveClock(page, /^The evening/);
  await expect(page.getByText("The draft for Thu 30 Jun 2011 was never sent.")).toBeVisible();
  await link(page, "Open the draft").click();
  const buffer = Buffer.from("Product,Q4 2011\nBaseload,12\n");
  await expect(page.getByLabel("Baseload Q4 2011")).toBeEnabled();
  await page.locator("input[type=file]").setInputFiles({ name: "draft.csv", mimeType: "text/csv", buffer });
  await expect(page.getByLabel("Baseload Q4 2011", { exact: true })).toHaveValue("12");
  await expect(page.getByText("Not saved yet")).toBeVisible();
  await button(page, "Save draft").click();
  await expect(page.getByText("The draft for Fri 1 Jul 2011 has not been sent.")).toBeVisible();

  const viewer = await newPage();
  await signInAs(viewer, "Alder Sample Energy Viewer");
  await link(viewer, "Open the draft").click();
  await expect(viewer.getByRole("table", { name: "Draft election" })).toContainText("12");
  await viewer.close();

  await link(page, "Home").click();
  await moveClock(page, /^The next .*morning/);
  await link(page, "Start from the draft").click();
  await button(page, "Check election").click();
  await button(page, "Accept and submit").click();
  await expect(link(page, "Receipt (PDF)")).toBeVisible();
  await expect(page.getByRole("table", { name: "Lines" })).toContainText("12%");
  await link(page, "Home").click();
  await expect(link(page, "Prepare a draft for Mon 4 Jul 2011")).toBeVisible();
});

test("a holding on Home leads down to its trades", async ({ page }) => {
  await signInAs(page, ALDER);
  await page.getByTitle("The trades in Baseload Q4 2011").click();
  const rows = page.getByRole("table", { name: "Trades", exact: true }).locator("tbody tr");
  await expect(rows.first()).toContainText("Baseload Q4 2011");
  await expect(rows.filter({ hasNotText: "Baseload Q4 2011" })).toHaveCount(0);
  await expect(page.locator(".recharts-bar-rectangle").first()).toBeVisible();
  await expectAccessible(page);
});
