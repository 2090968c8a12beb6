import { reverseCover } from "@/lib/operations/corrections/mistaken-cover";
import { saveQuotes } from "@/lib/operations/prices/save-quotes";
import { lodgeCover } from "@/lib/operations/suppliers/lodge-cover";
import { closeDb } from "@/lib/platform/db";
import { SAMPLE_FORMULAE } from "@/lib/sample-data/formulae";
import { sampleQuotes } from "@/lib/sample-data/market";
import { connectTo } from "@/test/support/client";
import { runCommand } from "@/test/support/desk";
import { at, DESK_USER, openTestRound, REGULATOR, SECOND_DESK_USER, trader } from "@/test/support/scenario";
import { button, closeDay, fill, openStep, reviewAndGo } from "./support/round-steps";
import { expect, expectAccessible, test, withDesk } from "./support/test";
import { effect, twoPersonDesk } from "./support/two-people";

const MONDAY = "2011-06-27";
const DAY = `/desk/rounds/R1/days/${MONDAY}`;
const CELL = "Baseload Q4 2011";

const desk = withDesk({ mode: "live", time: at(`${MONDAY} 11:05`).arrivedAt });
const { signInAll, visit, approve, keyIn } = twoPersonDesk(desk);
test.describe.configure({ mode: "serial" });

// A round that needs two people. Ash has elected for itself, and Elm's top-up of 09:20 was reversed at 09:40.
test.beforeAll(async () => {
  await connectTo(desk.databaseUrl);
  const { roundId, elect } = await openTestRound(
    { ASH: { name: "Ash Energy" }, ELM: { name: "Elm Power", coverEur: "800000" } },
    { id: "R1", requiresPriceApproval: true },
  );

  await signInAll([DESK_USER, SECOND_DESK_USER, REGULATOR, trader("ASH"), trader("ELM")]);
  await elect("ASH", `${MONDAY} 09:00`, { baseload: { "2011-Q4": "10" } });
  const topUp = {
    roundId,
    supplierId: "ELM",
    kind: "cash",
    reference: "Top-up",
    amountEur: "2000000",
  } as const;
  const { entryId } = await lodgeCover(at(`${MONDAY} 09:20`), { ...topUp, lodgedAt: `${MONDAY}T09:20` });
  for (const actor of [DESK_USER, SECOND_DESK_USER])
    await reverseCover(at(`${MONDAY} 09:40`, actor), { roundId, entryId, reason: "Not received" });
});
test.afterAll(closeDb);

test("a fax keyed to the wrong supplier is warned of, recorded, and withdrawn", async ({ page }) => {
  await keyIn(page, DAY, "Ash Energy", "08:45", "25");
  await expect(page.getByText(/Election \S+ stands\. It came by browser at 09:00:00/)).toBeVisible();
  await expect(effect(page)).toContainText(
    "Trader of ELM is not one of this supplier's authorised traders (Trader of ASH)",
  );
  await expect(effect(page)).toContainText("This form displaces election");
  await expectAccessible(page);
  await button(page, "Record the form").click();

  await button(page, "Withdraw").click();
  await fill(page, { Reason: "It was another supplier's" });
  await reviewAndGo(page, "Withdraw the form");
  await approve(page, /50\.000\s+20\.000/);
});

test("a mistyped percentage is replaced, and reversed cover does not back the fax", async ({ page }) => {
  await keyIn(page, DAY, "Elm Power", "09:30", "12");
  await button(page, "Record the form").click();
  await button(page, "Replace").click();
  await fill(page.getByRole("dialog"), { [CELL]: "21", Reason: "It says 21%" });
  await reviewAndGo(page, "Replace the form");
  // 21% would need €1,059,756.71 of cover, and €800,000 is lodged: 15%.
  await approve(page, /24\.000\s+30\.000/);
});

test("mistyped formulae are warned of at each step, confirmed all the same, and corrected", async ({
  page,
  browserConsole,
}) => {
  browserConsole.allow(/422.*confirmDay/);
  await visit(page, DESK_USER, DAY);
  await closeDay(page);
  await desk.setTime(at(`${MONDAY} 18:00`).arrivedAt);
  await saveQuotes(at(`${MONDAY} 17:30`, { ...DESK_USER, id: "desk-3" }), { quotes: sampleQuotes(MONDAY) });
  await page.goto("/desk/rounds/R1/formulae");
  await fill(page, { [`${CELL}, Gas`]: "794.0", "Baseload Q1 2012, Constant": "-660", Reason: "A revision" });
  await button(page, "Review").click();
  await expect(effect(page)).toContainText(
    /The Baseload Q4 2011 strike is €\d{3}\.\d\d, \+\d+\.\d% on the last strike/,
  );
  await expect(effect(page)).toContainText("which is not above zero");
  await button(page, "Publish and tell everyone").click();
  await expect(page.getByText("Version 2 is published")).toBeVisible();
  await page.goto(DAY);
  await button(page, "Approve these prices").click();
  await expect(button(page, "Approve these prices")).toBeHidden();
  await expect(page.getByText("You entered version 2 of the formulae.")).toBeVisible();

  await visit(page, SECOND_DESK_USER, DAY);
  await button(page, "Approve these prices").click();
  await openStep(page, "Quotes");
  await fill(page, { "Gas Q4 2011": "70" });
  await button(page, "Confirm 2 trades").click();
  await expect(page.getByRole("dialog")).toContainText("changes that are not saved");
  await button(page, "Close").click();
  await button(page, "Discard changes").click();
  await button(page, "Confirm 2 trades").click();
  await button(page, "Review").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("the figures that look wrong");
  await page.getByLabel("I have checked the flagged figures").check();
  await reviewAndGo(page, "Issue the letters and the report");
  await expect(page.getByText("Confirmed by Second operator")).toBeVisible();

  await visit(page, DESK_USER, "/desk/rounds/R1/formulae");
  await page.getByRole("link", { name: "Correct a slip in version 2" }).click();
  await expect(page.getByRole("heading", { name: "Correct version 2" })).toBeVisible();
  const right = SAMPLE_FORMULAE.baseload;
  await fill(page, {
    [`${CELL}, Gas`]: String(right?.["2011-Q4"].terms[0].coefficient),
    "Baseload Q1 2012, Constant": String(right?.["2012-Q1"].constant),
    Reason: "Two figures were mistyped",
  });
  await reviewAndGo(page, "Correct them and reprice");
  await approve(page, /Letters issued\s+2/);
});

test("a correction request leads to an amendment, and the round verifies", async ({ page }) => {
  const letter = "/letters/R1.ASH.0002";
  await visit(page, trader("ASH"), letter);
  await button(page, "Ask for a correction").click();
  await fill(page, { "What is wrong?": "We agreed 8% by telephone." });
  await button(page, "Send to the desk").click();
  await expect(page.getByText("The desk has yet to answer.")).toBeVisible();

  await visit(page, DESK_USER, letter);
  await page.getByRole("link", { name: "Amend or cancel" }).click();
  await fill(page, { [CELL]: "8", Reason: "As agreed" });
  await reviewAndGo(page, "Propose it to the supplier");
  await approve(page, /20\.000\s+16\.000/);

  await visit(page, trader("ASH"), "/supplier");
  await page.getByRole("link", { name: /^Amendment A/ }).click();
  await button(page, "Review and agree").click();
  await expect(effect(page)).toBeVisible();
  await expectAccessible(page);
  await button(page, "Agree, and amend the trades").click();
  await expect(page.getByText("Each trade that changed has a new letter.")).toBeVisible();
  await page.goto("/corrections");
  await expect(page.getByRole("table", { name: "Corrections" })).not.toContainText("Elm");

  await visit(page, REGULATOR, "/corrections");
  await expect(page.getByRole("table", { name: "Corrections" }).locator("tbody tr")).toContainText([
    "Trades amended",
    "Formulae corrected",
    "Form replaced",
    "Form withdrawn",
    "Cover reversed",
  ]);
  expect(await runCommand(["verify", "--live"], { DATABASE_URL: desk.databaseUrl })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("verified"),
  });
});
