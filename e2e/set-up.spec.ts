import type { Locator, Page } from "@playwright/test";
import { extractText } from "unpdf";
import { formatDay } from "@/lib/exact/format";
import { runCommand } from "@/test/support/desk";
import { day, TUESDAY, withLiveDesk, YEAR } from "./support/live-round";
import { button, enterQuotes, fill, openTab, pasteAt, reviewAndGo, runDialog } from "./support/round-steps";
import { acceptLink, ADMINISTRATOR, choosePassword, setUpDesk, takeLink } from "./support/sign-in";
import { expect, expectAccessible, test } from "./support/test";

const { desk, arrive, mailTo, expectMail } = withLiveDesk();
test.describe.configure({ mode: "serial" });

const TREES = ["Alder", "Birch", "Cedar", "Elm", "Fir", "Hazel", "Oak", "Yew"];
const traderOf = (tree: string) => `trader@${tree.toLowerCase()}.example`;
const link = (page: Page, name: string | RegExp) => page.getByRole("link", { name, exact: true });
const tab = (page: Page, name: string) =>
  page.getByRole("navigation").getByRole("link", { name, exact: true });

async function mailedLink(email: string, subject: string) {
  await expectMail(email, subject);
  return String(
    /http\S+set-password\S+/.exec(mailTo(email).findLast((mail) => mail.startsWith(subject)))?.[0],
  );
}

/**
 * Counts the clicks that the browser sees, so that no helper can hide one. Typing or pasting into a field counts
 * as the click that enters it, and choosing a file as one more.
 */
async function countClicks(page: Page) {
  const count = { clicks: 0 };
  await page.exposeFunction("noteClick", () => count.clicks++);
  await page.addInitScript(() => {
    const note = (window as any).noteClick;
    addEventListener("pointerdown", () => note(), true);
    addEventListener("paste", () => note(), true);
    let last: EventTarget | null;
    const noteField = ({ target }: Event) => {
      if (target !== last && (target as HTMLInputElement).type !== "checkbox") note();
      last = target;
    };
    addEventListener("input", noteField, true);
  });
  return count;
}

async function chooseFile(opener: Locator, rows: string[][]) {
  const choosing = opener.page().waitForEvent("filechooser");
  await opener.click();
  const buffer = Buffer.from(rows.map((row) => `${row.join(",")}\n`).join(""));
  await (await choosing).setFiles({ name: "list.csv", mimeType: "text/csv", buffer });
}

/** From a draft's checklist to an open round. */
async function finishDraft(page: Page, quarter: string, recordPapersAndCover: () => Promise<void>) {
  await link(page, "Enter formulae").click();
  const constants = page.getByLabel(/, Constant$/);
  await expect(constants.first()).toBeEnabled();
  await pasteAt(constants.first(), Array(await constants.count()).fill(["10", "60", "", "0.05", "0.3"]));
  await reviewAndGo(page, "Save the formulae");
  await expect(page.getByText("Version 1 is saved.")).toBeVisible();

  await openTab(page, "Terms");
  await button(page, "Compute the prices").click();
  await expect(page.getByText(/prices filled in/)).toBeVisible();
  await button(page, "Save with these prices").click();

  await link(page, "Set up suppliers").click();
  const matrices = TREES.map((tree) => [`${tree} Energy`, "Baseload", quarter, "20"]);
  await chooseFile(button(page, "Upload eligibility"), [
    ["Supplier", "Product", "Quarter", "MW"],
    ...matrices,
  ]);
  await button(page, "Store the eligibility").click();
  await expect(page.getByRole("row", { name: /^Initial window .*160\.000/ })).toBeVisible();
  await recordPapersAndCover();
  await expect(page.getByText("The papers and cover are saved.")).toBeVisible();
  await expectAccessible(page);

  await openTab(page, "Overview");
  await runDialog(page, "Open the round");
  await expect(page.getByText("Open", { exact: true }).first()).toBeVisible();
}

test("eight suppliers, their traders and a first round take at most 60 clicks", async ({ page }) => {
  await setUpDesk(page, desk.setupLink);
  // The day's quotes are not counted, being entered each day anyway. A draft gives their form its quarters.
  await page.goto("/desk/rounds/new?from=annual");
  await page.getByLabel("Number of quarters").selectOption("8");
  await fill(page, { Name: "A false start", Code: "OOPS" });
  await button(page, "Create the draft").click();
  await expect(page.getByRole("heading", { name: "A false start" })).toBeVisible();
  await page.goto("/desk/prices");
  await enterQuotes(page, "90");
  await page.goto("/desk/rounds/OOPS");
  await runDialog(page, "Discard the draft", { Reason: "The wrong pattern" });
  await expect(page).toHaveURL("/desk/rounds");
  await expect(page.getByText("A false start")).toHaveCount(0);

  const count = await countClicks(page);
  await page.goto("/desk");
  await tab(page, "Suppliers").click();
  const people = TREES.map((tree) => [`${tree} Energy`, "1 Example Road", `${tree} trader`, traderOf(tree)]);
  const list = [["Supplier", "Address", "Person", "Email"], ...people]
    .map((row) => row.join("\t"))
    .join("\n");
  await fill(page, { "Suppliers and people, pasted": list.replace("yew.example", "nowhere.example") });
  await button(page, "Check the list").click();
  await button(page, "Add 8 suppliers and invite 8 people").click();
  await expect(page.getByText("Their invitations are being mailed.")).toBeVisible();

  await tab(page, "Rounds").click();
  await link(page, "New round").click();
  await link(page, /A quarterly round/).click();
  await expect(page.getByLabel("Number of quarters")).toHaveValue("5");
  await fill(page, { Name: "Autumn round", Code: "AUTUMN" });
  await button(page, "Create the draft").click();
  await finishDraft(page, `Q2 ${YEAR + 1}`, async () => {
    await button(page, "Fill the blank papers with today").click();
    for (const tree of TREES)
      await fill(page, {
        [`${tree} Energy: Reference`]: `LC-${tree}`,
        [`${tree} Energy: Amount (€)`]: "1,000,000.00",
      });
    await button(page, "Save the papers and cover").click();
  });
  test.info().annotations.push({ type: "clicks", description: String(count.clicks) });
  expect(count.clicks).toBeGreaterThan(2 * TREES.length);
  expect(count.clicks).toBeLessThanOrEqual(60);
});

test("a supplier is ready once its trader has followed the mail, and a bad address is found and mended", async ({
  page,
  newPage,
}) => {
  await arrive(page, ADMINISTRATOR.email, "/desk/rounds/AUTUMN/suppliers");
  await expect(page.getByRole("row", { name: /Held up None of its traders can sign in\./ })).toHaveCount(8);

  await page.goto("/desk/mail");
  await expect(
    page.getByRole("row", { name: /trader@nowhere.example Your invitation.*Bad address 550 No such user/ }),
  ).toBeVisible({ timeout: 25_000 });
  await button(page, "Send a test").click();
  await expect(page.getByText(`The server took a test for ${ADMINISTRATOR.email}: 250`)).toBeVisible();
  await expectAccessible(page);

  await page.goto("/desk/people");
  await link(page, "Yew trader").click();
  await button(page, "Mend the address").click();
  await fill(page.getByRole("dialog"), { "Email address": traderOf("Yew") });
  await button(page, "Invite this address").click();
  await takeLink(page);
  await page.goto("/desk/people");
  await fill(page, {
    "Fax number for elections": "01 555 0199",
    "Email address for elections": "bids@seller.example",
  });
  await button(page, "Save").click();
  await expect(page.getByText("The seller's details are saved.")).toBeVisible();
  await page.goto("/desk/mail");
  await button(page, "Retry 2 mails").click();
  await expectMail(traderOf("Yew"), `Autumn round opens on ${formatDay(TUESDAY)}`);

  const trader = await newPage();
  await acceptLink(trader, await mailedLink(traderOf("Yew"), "Your invitation"));
  const form = await (await trader.request.get("/api/forms/AUTUMN")).body();
  expect((await extractText(new Uint8Array(form), { mergePages: true })).text).toMatch(
    /01 555 0199[^]*bids@seller\.example/,
  );
  await page.goto("/desk/rounds/AUTUMN/suppliers");
  await expect(page.getByRole("row", { name: /Ready/ })).toHaveText([/^Yew Energy/]);
});

test("a forgotten password is set again from the mail", async ({ page }) => {
  await page.goto("/sign-in");
  await link(page, "Forgotten your password?").click();
  await expect(button(page, "Mail me a link")).toBeEnabled();
  await fill(page, { "Email address": traderOf("Yew") });
  await button(page, "Mail me a link").click();
  await expect(page.getByText("a link is on its way")).toBeVisible();
  await page.goto(await mailedLink(traderOf("Yew"), "Set a new password"));
  await choosePassword(page, "a second heron on the weir");
  await expect(page).toHaveURL("/supplier");
});

test("the next quarter's round takes at most 25 clicks, and warns of cover that backs both", async ({
  page,
  browserConsole,
}) => {
  browserConsole.allow(/422/);
  await arrive(page, ADMINISTRATOR.email, "/desk");
  const count = await countClicks(page);
  await page.reload();
  await tab(page, "Rounds").click();
  await link(page, "New round").click();
  await fill(page, { Name: "Winter round", Code: "WINTER" });
  await page.getByLabel("Their papers still hold").check();
  await button(page, "Create the draft").click();
  await finishDraft(page, `Q3 ${YEAR + 1}`, async () => {
    const cover = TREES.map((tree) => [
      `${tree} Energy`,
      tree === "Oak" ? "LC-Oak" : `LC2-${tree}`,
      "€2,000,000.00",
      `31/12/${YEAR + 2}`,
    ]);
    await pasteAt(page.getByLabel("Alder Energy: Reference"), cover.toReversed());
    await expect(page.getByText(/LC-Oak is also lodged in Autumn round/)).toBeVisible();
    await button(page, "Save the papers and cover").click();
  });
  test.info().annotations.push({ type: "clicks", description: String(count.clicks) });
  expect(count.clicks).toBeLessThanOrEqual(25);
  await openTab(page, "Eligibility and cover");
  await expect(
    page.getByRole("row", { name: /^Yew Energy Both windows Ready .* 2,000,000\.00/ }),
  ).toBeVisible();
});

test("a day and a supplier added by mistake are taken back, and everything verifies", async ({ page }) => {
  await arrive(page, ADMINISTRATOR.email, "/desk/rounds/AUTUMN/terms");
  await runDialog(page, "Add a day", { Day: day(18), Reason: "Asked for" });
  await runDialog(page, "Remove an added day", { Reason: "It was the wrong round" });
  await expect(
    page.getByRole("cell", { name: `${formatDay(day(18))} is no longer a trading day` }),
  ).toBeVisible();

  await page.goto("/desk/suppliers");
  await chooseFile(button(page, "Choose a file"), [
    ["Supplier", "Code"],
    ["Typo Ltd", "TYPO"],
  ]);
  await button(page, "Add 1 supplier and invite 0 people").click();
  await runDialog(page, "Delete");
  await expect(page.getByRole("cell", { name: "Typo Ltd" })).toHaveCount(0);
  expect(await runCommand(["verify"], { DATABASE_URL: desk.databaseUrl })).toMatchObject({ status: 0 });
});
