import { SAMPLE_SUPPLIERS } from "@/lib/sample-data/suppliers";
import { button, fill, openTab, reviewAndGo, runDialog } from "./support/round-steps";
import { signInAs } from "./support/sign-in";
import { expect, expectAccessible, test, withDesk } from "./support/test";

// The sample desk opens on 30 June 2011.
withDesk();
const ROUND = "/desk/rounds/2011-12";

test.beforeEach(async ({ page, browserConsole }) => {
  browserConsole.allow(/status of (409|422)/);
  await signInAs(page, "Desk");
});

test("a day that is no business day is refused with the reason kept, and another is added", async ({
  page,
}) => {
  await page.goto(`${ROUND}/terms`);
  await button(page, "Add a day").click();
  await fill(page, { Day: "2011-07-12", Reason: "Time lost" });
  await button(page, "Add and tell everyone").click();
  await expect(page.getByLabel("Day", { exact: true })).toHaveAccessibleDescription(
    /Tue 12 Jul 2011 is not a business day/,
  );
  await fill(page, { Day: "2011-07-13" });
  await button(page, "Add and tell everyone").click();
  await expect(
    page.getByRole("row", { name: "Wed 13 Jul 2011 is added as a trading day Time lost" }),
  ).toBeVisible();
});

test("a top-up is reversed, and reversing used cover shows the shortfall", async ({ page }) => {
  await page.goto(`${ROUND}/suppliers`);
  await page.getByRole("link", { name: SAMPLE_SUPPLIERS[0]?.name }).first().click();
  await runDialog(page, "Record cover", { Reference: "Slip", "Amount (€)": "12.50" });
  const reverse = async (row: string) => {
    await button(page.getByRole("row", { name: row }), "Reverse")
      .first()
      .click();
    await fill(page.getByRole("dialog"), { Reason: "Wrong supplier" });
    await button(page, "Review").click();
  };
  await reverse("Slip");
  await button(page, /^Reverse €/).click();
  await expect(page.getByRole("row", { name: /^Reversal Slip .* Wrong supplier -12\.50/ })).toBeVisible();
  await expectAccessible(page);
  await reverse("Letter of credit");
  await expect(page.getByRole("dialog")).toContainText(/short by €[\d,.]+: it has €0\.00 of cover/);
});

test("a new version of the formulae takes a term of two fuels, and needs a change", async ({ page }) => {
  await page.goto(`${ROUND}/formulae`);
  await expect(page.getByText("The sample's coefficients are invented.")).toBeVisible();
  await page.getByLabel("In force from").selectOption("2011-07-22");
  await fill(page, { Reason: "A plant is out" });
  await reviewAndGo(page, "Publish and tell everyone");
  await expect(page.getByText("no new version was made")).toBeVisible();

  await button(page, "Add its column").click();
  await page.getByLabel("Peak Q4 2011, Gas × Coal").press("ArrowDown");
  await page.keyboard.type("-0.010");
  await reviewAndGo(page, "Publish and tell everyone");
  await expect(page.getByText("is published, and the suppliers and regulators are told")).toBeVisible();
  await expect(page.getByRole("row", { name: /Changed$/ })).toHaveText([
    /^Peak Q1 2012.* − 0\.010 × gas × coal/,
  ]);
  await expectAccessible(page);
});

test("the next round starts as a copy, with the same suppliers and none of their cover", async ({ page }) => {
  await page.goto("/desk/rounds/new");
  await page.getByLabel("First delivery quarter").selectOption({ label: "Q4 2012" });
  await page.getByText("Limits, hours, products and holidays").click();
  await fill(page, { Name: "Next round", Code: "NEXT", "Another holiday": "2012-12-24" });
  await page.getByLabel("Another holiday").press("Enter");
  await page.getByLabel("Fri 12 Jul 2013").uncheck();
  await page.getByLabel("Offer Peak Q1 2013").uncheck();
  await button(page, "Create the draft").click();

  await page.getByRole("link", { name: "Set up suppliers" }).click();
  const heldUp = page.getByRole("row", { name: /Held up .*No credit cover is lodged/ });
  await expect(heldUp).toHaveCount(SAMPLE_SUPPLIERS.length);
  await heldUp.getByRole("link", { name: "Alder Sample Energy" }).click();
  await runDialog(page, "Take out of the round");
  await expect(heldUp).toHaveCount(SAMPLE_SUPPLIERS.length - 1);

  await openTab(page, "Terms");
  await page.getByText("Limits, hours, products and holidays").click();
  await expect(page.getByLabel("Mon 24 Dec 2012")).toBeChecked();
  await expect(page.getByLabel("Fri 12 Jul 2013")).not.toBeChecked();
  await expect(page.getByLabel("Offer Peak Q1 2013")).not.toBeChecked();
  await page.goto("/desk/rounds");
  await expect(page.getByRole("row", { name: /^Next round Draft .* Q4 2012 to Q3 2013/ })).toBeVisible();
});
