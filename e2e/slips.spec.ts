// One round that needs two people, in which each kind of slip is made and put right from the screens.
import type { Page } from "@playwright/test";
import { saveQuotes } from "@/lib/operations/prices/save-quotes";
import { closeDb } from "@/lib/platform/db";
import { sampleQuotes } from "@/lib/sample-data/market";
import { connectTo } from "@/test/support/client";
import { runCommand } from "@/test/support/desk";
import {
  at,
  baseload,
  DESK_USER,
  openTestRound,
  SECOND_DESK_USER,
  trader,
  type TestRound,
} from "@/test/support/scenario";
import { COMMANDS as run } from "@/lib/web/commands";
import { button, closeDay, confirmDay, fill, openStep, reviewAndGo, runDialog } from "./support/round-steps";
import { expect, expectAccessible, test, withDesk } from "./support/test";
import { effect, twoPersonDesk } from "./support/two-people";

const [MON, TUE, WED, THU] = ["2011-06-27", "2011-06-28", "2011-06-29", "2011-06-30"];
const [BASELOAD, PEAK] = ["Baseload Q4 2011", "Peak Q4 2011"];
const [FIRST, SECOND] = [DESK_USER, SECOND_DESK_USER];
const roundId = "R1";
const dayPage = (date: string) => `/desk/rounds/R1/days/${date}`;
const peak = (value: string) => ({ peak: { "2011-Q4": value } });

const desk = withDesk({ mode: "live", time: at(`${MON} 08:25`).arrivedAt });
const { signInAll, visit, approve, keyIn } = twoPersonDesk(desk);
const moveTo = (when: string) => desk.setTime(at(when).arrivedAt);
test.describe.configure({ mode: "serial" });
let round: TestRound;

// Ash's 140 MW should be 104, and Elm's €3,000,000 should be €300,000. The first operator entered the formulae.
test.beforeAll(async () => {
  await connectTo(desk.databaseUrl);
  const suppliers = {
    ASH: { name: "Ash Energy", mw: baseload("140") },
    ELM: { name: "Elm Power", mw: { ...baseload("20"), ...peak("25.5") }, coverEur: "3000000" },
    FIR: { name: "Fir Supply", mw: peak("10") },
    OAK: { name: "Oak Retail", mw: peak("10") },
  };
  const terms = { window: { first: MON, last: TUE }, supplementalWindow: { first: WED, last: THU } };
  round = await openTestRound(suppliers, { id: roundId, terms, requiresPriceApproval: true });
  await signInAll([FIRST, SECOND, ...Object.keys(suppliers).map(trader)]);
});
test.afterAll(closeDb);

/** The first operator has sent a correction from a dialog, and the second approves it. */
async function approveFromDialog(page: Page, shown: string | RegExp) {
  await expect(page.getByRole("dialog")).toContainText("Nothing has changed yet");
  await page.goto("/corrections");
  await approve(page, shown);
}

async function agree(page: Page, supplierId: string, shown: string | RegExp) {
  await visit(page, trader(supplierId), "/supplier");
  await page.getByRole("link", { name: /^Amendment A/ }).click();
  await button(page, "Review and agree").click();
  await expect(effect(page)).toContainText(shown, { useInnerText: true });
  await button(page, "Agree, and amend the trades").click();
  await expect(page.getByText("Each trade that changed has a new letter.")).toBeVisible();
}

async function finishUnseen(date: string) {
  await round.closeThrough(date);
  const day = { roundId, date, fingerprint: await round.fingerprint(date) };
  await run.approvePrices(at(`${date} 17:30`, SECOND), day);
  await round.confirm(date);
}

test("the form says when it opens, and keeps its figures after a refusal", async ({ page }) => {
  await visit(page, trader("ELM"), "/supplier/elect");
  await fill(page, { [BASELOAD]: "100" });
  await button(page, "Check election").click();
  await expect(button(page, "You can submit from 08:30")).toBeDisabled();

  await moveTo(`${MON} 08:31`);
  await page.reload();
  await button(page, "Check election").click();
  await run.suspendWindow(at(`${MON} 08:31`), { roundId, reason: "A test" });
  await button(page, "Accept and submit").click();
  await expect(page.getByText("Election refused")).toBeVisible();

  await moveTo(`${MON} 08:40`);
  for (const actor of [FIRST, SECOND])
    await run.resumeWindow(at(`${MON} 08:39`, actor), { roundId, reason: "It is over" });
  await page.getByRole("link", { name: "Use these figures again" }).click();
  await expect(page.getByLabel(BASELOAD, { exact: true })).toHaveValue("100");
  await button(page, "Check election").click();
  await button(page, "Accept and submit").click();
  await expect(page.getByText("Election received", { exact: true })).toBeVisible();
});

test("a colleague meets a proposal on the day's page, and rejects it with a reason", async ({ page }) => {
  await visit(page, FIRST, "/desk/rounds/R1/suppliers/ELM");
  await button(page, "Reverse").click();
  await fill(page.getByRole("dialog"), { Reason: "It never came" });
  await reviewAndGo(page, "Reverse €3,000,000.00");
  await button(page, "Close").click();
  await expect(button(page, "Take it back")).toBeVisible();

  await visit(page, SECOND, dayPage(MON));
  await button(page, "Reject").click();
  await fill(page.getByRole("dialog"), { Reason: "The bank has it" });
  await button(page, "Reject it").click();
  await expect(page.getByRole("heading", { name: "Waiting for a second person" })).toBeHidden();
  await visit(page, FIRST, "/inbox");
  await expect(page.getByText("a correction by First operator was rejected")).toBeVisible();
});

test("a mistyped amount of cover is corrected in one step, by two people", async ({ page }) => {
  await visit(page, FIRST, "/desk/rounds/R1/suppliers/ELM");
  await button(page, "Reverse").click();
  await fill(page.getByRole("dialog"), { Reason: "A zero too many" });
  await button(page, "Review").click();
  await expect(effect(page)).toContainText(/only when a colleague approves.*short by €504,646\.05/);
  await button(page, "Close").click();

  await button(page, "Correct").click();
  await fill(page.getByRole("dialog"), { "The right amount (€)": "300,000", Reason: "A zero too many" });
  await reviewAndGo(page, "Correct it");
  await approveFromDialog(page, /20\.000\s+11\.800/);
});

test("a fax keyed to a rival is replaced, and the rival can no longer read it", async ({ page }) => {
  await moveTo(`${MON} 10:00`);
  await keyIn(page, dayPage(MON), "Fir Supply", "09:15", "23");
  await button(page, "Record the form").click();
  await button(page, "Replace").click();
  const receipt = new URL(page.url()).pathname;
  await page
    .getByRole("dialog")
    .getByLabel("Supplier", { exact: true })
    .selectOption({ label: "Ash Energy" });
  await fill(page.getByRole("dialog"), { Reason: "It was another supplier's" });
  await reviewAndGo(page, "Replace the form");
  await approve(page, "Fir Supply has been able to read this form's figures and signatory");

  for (const path of ["/inbox", "/supplier/elections", receipt]) {
    await visit(page, trader("FIR"), path);
    expect(await page.content()).not.toMatch(/23%|"23\\?"|Trader of ELM/);
  }
  await expect(page.getByText("Reason: It was another supplier's")).toBeVisible();
});

test("with formulae by one and quotes by the other, each approves the other's", async ({ page }) => {
  for (const id of ["FIR", "OAK"]) await round.elect(id, `${MON} 10:30`, peak("100"));
  await moveTo(`${MON} 11:05`);
  await visit(page, SECOND, dayPage(MON));
  await closeDay(page);
  await moveTo(`${MON} 18:00`);
  await saveQuotes(at(`${MON} 17:30`, SECOND), { quotes: sampleQuotes(MON) });
  await page.reload();
  await expect(
    page.getByText("You approve version 1 of the formulae, entered by First operator."),
  ).toBeVisible();
  await expectAccessible(page);
  await button(page, "Approve these prices").click();
  await expect(button(page, "Approve these prices")).toBeHidden();
  await expect(page.getByText("You entered 12 quotes.")).toBeVisible();
  await visit(page, FIRST, dayPage(MON));
  await button(page, "Approve these prices").click();
  await confirmDay(page);
});

test("a mistyped eligibility with a confirmed trade is corrected by one amendment", async ({ page }) => {
  await visit(page, FIRST, "/desk/rounds/R1/suppliers/ASH");
  await button(page, "Correct the eligibility").click();
  await page
    .getByRole("dialog")
    .getByLabel(new RegExp(`^${BASELOAD}`))
    .fill("104");
  await fill(page.getByRole("dialog"), { Reason: "Two digits were swapped" });
  await reviewAndGo(page, "Correct it");
  await approveFromDialog(page, /32\.200\s+23\.920/);
  await agree(page, "ASH", /32\.200\s+23\.920/);
});

test("a cancelled trade leaves no letter to accept and no request to answer", async ({ page }) => {
  await visit(page, trader("ELM"), "/letters/R1.ELM.0001");
  await runDialog(page, "Ask for a correction", { "What is wrong?": "We cannot cover it." });
  await visit(page, FIRST, `${dayPage(MON)}/amend?supplierId=ELM`);
  await fill(page, { [BASELOAD]: "0", Reason: "Cancelled as asked" });
  await reviewAndGo(page, "Propose it to the supplier");
  await approve(page, "Gone");
  await agree(page, "ELM", "Gone");
  await page.goto("/supplier");
  await expect(page.getByRole("heading", { name: "Elm Power" })).toBeVisible();
  await expect(page.getByText("to check and accept")).toBeHidden();
  await visit(page, FIRST, "/desk");
  await expect(page.getByRole("heading", { name: "To do now" })).toBeVisible();
  await expect(page.getByText("Answer a correction request")).toBeHidden();
});

test("one person cannot reprice a day by blanking a quote", async ({ page }) => {
  await moveTo(`${TUE} 18:30`);
  await finishUnseen(TUE);
  await saveQuotes(at(`${TUE} 18:20`, SECOND), {
    quotes: [{ date: MON, series: "carbon", contract: "2011-12", settle: "16.5" }],
  });
  await visit(page, SECOND, dayPage(TUE));
  await openStep(page, "Quotes");
  await page.getByRole("textbox", { name: /^Carbon Dec 2011/ }).fill("");
  await button(page, "Save quotes").click();
  await expect(
    page.getByText(
      "You entered the withdrawal of Carbon Dec 2011 of 28 Jun 2011 and Carbon Dec 2011 of 27 Jun 2011.",
    ),
  ).toBeVisible();
  await expect(button(page, /^(Approve|Reprice) /)).toHaveCount(0);

  await visit(page, FIRST, dayPage(TUE));
  await button(page, "Approve these prices").click();
  await button(page, "Reprice the day").click();
  await fill(page, { "Reason for the correction": "Carbon did not trade" });
  await reviewAndGo(page, "Issue the superseding letters");
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.goto("/corrections");
  await expect(page.getByRole("row", { name: /Day repriced/ })).toContainText(
    "Second operator, approved by First operator",
  );
});

test("a form left open overnight makes no election, and today's offers only what is left", async ({
  page,
  browserConsole,
}) => {
  browserConsole.allow(/422.*submitElection/);
  await run.publishPool(at(`${TUE} 19:00`), { roundId });
  await moveTo(`${WED} 09:00`);
  await visit(page, trader("OAK"), "/supplier/elect");
  await expect(page.getByText("Up to 98% of 25.5 MW")).toBeVisible();
  await fill(page, { [PEAK]: "98" });
  await button(page, "Check election").click();

  await round.elect("FIR", `${WED} 09:00`, peak("20"));
  await moveTo(`${THU} 09:00`);
  await round.closeThrough(WED);
  await button(page, "Accept and submit").click();
  await expect(
    page.getByText("This election is for Wed 29 Jun 2011, and it was received on Thu 30 Jun 2011"),
  ).toBeVisible();
  await page.getByRole("link", { name: "Open today’s form with these figures" }).click();
  await expect(page.getByText("Up to 80% of 25.5 MW")).toBeVisible();
  await expect(page.getByText("Only 80% is left: 20.400 MW at most")).toBeVisible();
  await button(page, "Fill today’s maximum").click();
  await button(page, "Check election").click();
  await button(page, "Accept and submit").click();
  await expect(page.getByText("Election received", { exact: true })).toBeVisible();
});

test("what cannot be undone is reviewed first, and the round verifies", async ({ page }) => {
  await round.elect("FIR", `${THU} 09:30`, peak("80"));
  await moveTo(`${THU} 18:30`);
  await finishUnseen(THU);
  const warning = `Lowering ${PEAK} cannot be undone`;
  await visit(page, FIRST, `${dayPage(THU)}/amend?supplierId=OAK`);
  await fill(page, { [PEAK]: "30", Reason: "As agreed" });
  await reviewAndGo(page, "Propose it to the supplier");
  await approve(page, warning);
  await page.getByRole("link", { name: /^Amendment A/ }).click();
  await page
    .getByLabel("The supplier’s written agreement")
    .setInputFiles({ name: "yes.pdf", mimeType: "application/pdf", buffer: Buffer.from("Agreed") });
  await button(page, "Review").click();
  await expect(effect(page)).toContainText(warning);
  await button(page, "Attach it, and amend the trades").click();
  await expect(page.getByText("In writing, and attached by Second operator")).toBeVisible();

  await page.goto("/desk/suppliers");
  await button(page.getByRole("row", { name: /Fir Supply/ }), "Retire").click();
  await fill(page.getByRole("dialog"), { Reason: "It has left the market" });
  await button(page, "Review").click();
  await expect(effect(page)).toContainText(
    "This cannot be undone: Fir Supply can never join another round. Its 3 trades will run on.",
  );
  await button(page, "Retire it for good").click();
  await expect(page.getByRole("dialog")).toBeHidden();

  expect(await runCommand(["verify", "--live"], { DATABASE_URL: desk.databaseUrl })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Round R1: verified"),
  });
});
