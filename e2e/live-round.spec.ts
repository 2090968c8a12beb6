import { formatDay } from "@/lib/exact/format";
import { runCommand } from "@/test/support/desk";
import {
  CELL,
  day,
  FRIDAY,
  REGULATOR,
  ROUND,
  SECOND,
  SUPPLEMENTAL,
  SUPPLIERS,
  THURSDAY,
  TODAY,
  traderOf,
  TUESDAY,
  WEDNESDAY,
  withLiveDesk,
  YEAR,
} from "./support/live-round";
import {
  button,
  elect,
  enterQuotes,
  fill,
  openTab,
  pasteAt,
  reviewAndGo,
  runDialog,
} from "./support/round-steps";
import { acceptLink, ADMINISTRATOR, invite, postSignIn, setUpDesk } from "./support/sign-in";
import { expect, expectAccessible, test } from "./support/test";

const { desk, arrive, mailTo, expectMail, finishDay } = withLiveDesk();
test.describe.configure({ mode: "serial" });

test("an empty desk gets its administrator, suppliers and people", async ({ page, newPage }) => {
  await setUpDesk(page, desk.setupLink);
  await page.goto("/desk/suppliers");
  for (const [code, { name }] of Object.entries(SUPPLIERS))
    await runDialog(page, "New supplier", {
      "Participant entity name": name,
      Code: code,
      Address: "1 Example Road",
    });
  await expect(page.getByRole("row", { name: /Oak Supply OAK 1 Example Road/ })).toBeVisible();

  const links = [
    await invite(page, { name: "Dara Desk", email: SECOND, role: "Desk" }),
    await invite(page, { name: "Rae Regulator", email: REGULATOR, role: "Regulator" }),
  ];
  for (const [code, { name }] of Object.entries(SUPPLIERS))
    links.push(
      await invite(page, {
        name: `${code} trader`,
        email: traderOf(code),
        role: "Authorised trader",
        supplier: name,
      }),
    );
  for (const link of links) await acceptLink(await newPage(), link);
});

test("sample sign-in, the clock and the reset are absent", async ({ page }) => {
  await page.goto("/sign-in");
  await expect(page.getByRole("main").getByRole("button")).toHaveText(["Sign in"]);
  expect((await postSignIn(page.request, "sample", { userId: "any" })).status()).toBe(404);

  await arrive(page, ADMINISTRATOR.email, "/desk");
  await expect(page.getByRole("heading", { name: "The desk" })).toBeVisible();
  await expect(page.getByText(/Sample round|Move the clock|Switch role|^Reset$/)).toHaveCount(0);
  const commands = {
    moveSampleClock: { to: "morning" },
    resetSample: {},
    enterSampleQuotes: { date: TODAY },
  };
  for (const [name, data] of Object.entries(commands)) {
    const response = await page.request.post(`/api/commands/${name}`, {
      data,
      headers: { Origin: desk.url },
    });
    expect([name, response.status()]).toEqual([name, 404]);
  }
  await page.goto("/desk/suppliers");
  await expect(page.getByRole("cell", { name: "Ash Energy" })).toBeVisible();
});

test("a quarterly draft refuses overlapping windows, and keeps what was typed", async ({
  page,
  browserConsole,
}) => {
  browserConsole.allow(/422/);
  await arrive(page, ADMINISTRATOR.email, "/desk/rounds");
  await page.getByRole("link", { name: "New round" }).click();
  await page.getByRole("link", { name: /A quarterly round/ }).click();
  await expect(page.getByLabel("Number of quarters")).toHaveValue("5");
  await expect(page.getByLabel("Subscription Window: first day")).toHaveValue(TUESDAY);
  await fill(page, {
    Name: "Autumn round",
    Code: "autumn",
    "Subscription Window: last day": FRIDAY,
    "Supplemental Window: first day": FRIDAY,
    "Supplemental Window: last day": day(26),
  });
  await page.getByLabel(formatDay(WEDNESDAY).slice(0, -5), { exact: true }).uncheck();
  await page.getByLabel("A second person must approve").check();
  await button(page, "Create the draft").click();
  const summary = page.getByRole("alert").filter({ hasText: "Nothing was saved" });
  await expect(summary).toContainText("the windows may not overlap");
  await expect(summary).toContainText(`${formatDay(day(26))} is not a business day`);
  await expectAccessible(page);

  await fill(page, {
    "Supplemental Window: first day": SUPPLEMENTAL,
    "Supplemental Window: last day": SUPPLEMENTAL,
  });
  await button(page, "Create the draft").click();
  await expect(page.getByRole("heading", { name: "Autumn round" })).toBeVisible();
  await expect(page.getByText("3 things to do")).toBeVisible();
  await expect(button(page, "Open the round")).toHaveCount(0);
});

test("baseline prices are computed from the formulae and a day's quotes", async ({
  page,
  browserConsole,
}) => {
  browserConsole.allow(/422/);
  await arrive(page, ADMINISTRATOR.email, ROUND);
  await page.getByRole("link", { name: "Enter formulae" }).click();
  const rows = (count: number, constant: string) =>
    Array.from({ length: count }, () => [constant, "60", "", "0.05", "0.3"]);
  await pasteAt(page.getByLabel(`${CELL}, Constant`), [...rows(5, "10"), ...rows(5, "20"), ...rows(2, "40")]);
  await fill(page, { [`${CELL}, Coal`]: "five", "Gas, low (€/therm)": "0.5", "Gas, high (€/therm)": "1.5" });
  await button(page, "Review").click();
  await expect(page.getByLabel(`${CELL}, Coal`)).toHaveAccessibleDescription(/Must be a number/);
  await fill(page, { [`${CELL}, Coal`]: "0.05" });
  await reviewAndGo(page, "Save the formulae");
  await expect(page.getByText("Version 1 is saved.")).toBeVisible();
  await expect(
    page.getByRole("row", { name: `${CELL} 10 + 60 × gas + 0.05 × coal + 0.3 × carbon` }),
  ).toBeVisible();
  await expectAccessible(page);

  await openTab(page, "Terms");
  await button(page, "Compute the prices").click();
  await expect(page.getByText("The sterling exchange rate is missing")).toBeVisible();
  const opening = page.waitForEvent("popup");
  await page.getByRole("link", { name: "Enter that day's quotes" }).click();
  await enterQuotes(await opening, "90");
  await button(page, "Compute the prices").click();
  const prices = page.getByRole("table", { name: "Baseline prices" });
  await expect(prices.getByLabel(CELL)).toHaveValue("96.00");
  await expect(prices.getByLabel(`Peak Q4 ${YEAR + 1}`)).toHaveValue("126.00");
  await expectAccessible(page);
  await button(page, "Save with these prices").click();
  await expect(page.getByText("1 thing to do")).toBeVisible();
});

test("with papers, eligibility and cover recorded, the round opens and everyone is told", async ({
  page,
}) => {
  await arrive(page, ADMINISTRATOR.email, `${ROUND}/suppliers`);
  await button(page, "Add suppliers").click();
  await button(page, "Tick all").click();
  await button(page, "Add to the round").click();
  for (const [code, { name, mw, coverEur }] of Object.entries(SUPPLIERS)) {
    await page.getByRole("link", { name }).first().click();
    await expect(page.getByText("Master Agreement: not received", { exact: true })).toBeVisible();
    await button(page, "Fill the blanks with today").click();
    if (code === "OAK") {
      await page.getByLabel("New entrant").check();
      await fill(page, { "Record that it is unaffiliated": "The regulators' letter" });
    }
    await button(page, "Save the papers").click();
    await expect(button(page, formatDay(code === "OAK" ? SUPPLEMENTAL : TUESDAY))).toBeVisible();
    await fill(page, { [CELL]: mw });
    await button(page, /^Save the (eligibility|entitlement)$/).click();
    await expect(page.getByText(/^The (eligibility|entitlement) is saved\.$/)).toBeVisible();
    await runDialog(page, "Record cover", { Reference: `LC-${code}`, "Amount (€)": coverEur });
    await expect(page.getByText("Ready", { exact: true })).toBeVisible();
    await openTab(page, "Eligibility and cover");
  }
  await expect(page.getByRole("row", { name: /^Initial window 220\.000/ })).toBeVisible();

  await openTab(page, "Overview");
  await runDialog(page, "Open the round");
  await expect(page.getByText("Open", { exact: true }).first()).toBeVisible();
  for (const email of [REGULATOR, ...Object.keys(SUPPLIERS).map(traderOf)])
    await expectMail(email, `Autumn round opens on ${formatDay(TUESDAY)}`);
});

test("the first day takes an election in the browser and a fax, and a second person approves its prices", async ({
  page,
  browserConsole,
}) => {
  browserConsole.allow(/422/);
  await arrive(page, traderOf("ASH"), "/supplier", [TUESDAY, "09:00"]);
  await elect(page, { [CELL]: "100" });
  await expect(
    page.getByRole("row", { name: `${CELL} In full 100% 20.000 43,680.000 628,992.00` }),
  ).toBeVisible();

  await arrive(page, SECOND, `${ROUND}/days/${TUESDAY}`, [TUESDAY, "11:05"]);
  await page.getByRole("link", { name: "Key in a form" }).click();
  await page.getByLabel("Supplier", { exact: true }).selectOption({ label: "Elm Power" });
  await fill(page, { "Time received": "10:58:30", Signatory: "ELM trader", [CELL]: "40" });
  await page
    .getByLabel("Scan")
    .setInputFiles({ name: "fax.txt", mimeType: "text/plain", buffer: Buffer.from("40%") });
  await reviewAndGo(page, "Record the form");
  await expect(page.getByRole("row", { name: /Reduced .* 25% 50\.000/ })).toBeVisible();

  await page.goto(`${ROUND}/suppliers/ELM`);
  await fill(page, { [CELL]: "300" });
  await button(page, "Save the eligibility").click();
  await expect(page.getByLabel(CELL)).toHaveAccessibleDescription(/Elm Power has traded on it/);
  await expect(page.getByLabel(CELL)).toHaveValue("300");
  await expectAccessible(page);

  await finishDay(page, TUESDAY, "94.5");
  await expectMail(traderOf("ASH"), `${CELL}, 20.000 MW at €99.00/MWh`);
  await expectMail(traderOf("ELM"), `${CELL}, 50.000 MW at €99.00/MWh`);
  await expectMail(REGULATOR, `${CELL}: 70.000 MW`);
});

test("the desk suspends, resumes and re-baselines, and days without trades still report", async ({
  page,
}) => {
  await arrive(page, SECOND, `${ROUND}/terms`, [THURSDAY, "09:00"]);
  await runDialog(page, "Suspend the window", { Reason: "The fax line is down" });
  await button(page, "Resume the window").click();
  await fill(page.getByRole("dialog"), { Reason: "The line is back" });
  await page.getByRole("dialog").locator("button[type=submit]").click();
  await expect(page.getByRole("dialog")).toContainText("Nothing has changed yet");
  await arrive(page, ADMINISTRATOR.email, `${ROUND}/days/${THURSDAY}`);
  await button(page, "Review and approve").click();
  await button(page, "Approve it").click();
  await expect(page.getByRole("dialog")).toBeHidden();

  await arrive(page, SECOND, `${ROUND}/terms`);
  await button(page, "Re-baseline").click();
  const dialog = page.getByRole("dialog", { name: "Set new baseline prices" });
  await fill(dialog, { "Use the quotes of": TUESDAY, Reason: "Gas has risen" });
  await button(dialog, "Compute the prices").click();
  await expect(dialog.getByRole("textbox", { name: CELL })).toHaveValue("99.00");
  await dialog.getByText("How each was worked out").click();
  await button(dialog, "99.00").first().click();
  await button(page.getByRole("dialog", { name: /^Working for/ }), "Close").click();
  await expectAccessible(page);
  await button(dialog, "Re-baseline and tell everyone").click();
  await expect(
    page.getByRole("row", { name: `New baseline prices from ${formatDay(FRIDAY)} Gas has risen Dara Desk` }),
  ).toBeVisible();
  await expectAccessible(page);
  await expectMail(traderOf("ELM"), "Reason: The fax line is down");

  for (const date of [THURSDAY, FRIDAY]) {
    await finishDay(page, date, "94.5");
    await expectMail(traderOf("ELM"), `cumulative totals to ${formatDay(date)}`);
  }
});

test("the supplemental day goes to the supplier that took everything and to the new entrant", async ({
  page,
}) => {
  await arrive(page, SECOND, ROUND);
  await button(page, "Publish the quantities").click();
  for (const code of ["ASH", "OAK"]) await expectMail(traderOf(code), `${CELL}: 150.0 MW`);
  await page.goto(`${ROUND}/suppliers/ASH`);
  await runDialog(page, "Record cover", { Reference: "LC-ASH top-up", "Amount (€)": "1000000" });

  await arrive(page, traderOf("ASH"), "/supplier", [SUPPLEMENTAL, "09:00"]);
  await elect(page, { [CELL]: "25" });
  // 37.5 MW × 2,184 h × the new baseline of €99 × 15%.
  await expect(
    page.getByRole("row", { name: /In full 25% 37\.500 81,900\.000 1,216,215\.00/ }),
  ).toBeVisible();
  await arrive(page, traderOf("OAK"), "/supplier");
  await elect(page, { [CELL]: "20" });
  await expect(page.getByRole("row", { name: /Reduced .* 6% 9\.000/ })).toBeVisible();
  await finishDay(page, SUPPLEMENTAL, "99");
  await expectMail(traderOf("OAK"), `${CELL}, 9.000 MW at €102.00/MWh`);
});

test("every confirmation is accepted, no mail names a rival, and the round verifies", async ({ page }) => {
  for (const [code, { name }] of Object.entries(SUPPLIERS)) {
    await arrive(page, traderOf(code), "/supplier/trades");
    await runDialog(page, /^Accept \d letters?$/);
    for (const rival of Object.keys(SUPPLIERS).filter((other) => other !== code))
      expect(mailTo(traderOf(rival)).join("\n")).not.toContain(name);
  }
  expect(mailTo(traderOf("ELM")).join("\n")).not.toContain("quantities for the Supplemental Window");

  await arrive(page, SECOND, `${ROUND}/confirmations`);
  await expect(page.getByRole("row", { name: /Accepted$/ })).toHaveCount(4);
  await expect(page.getByRole("row", { name: /Ash Energy .* 37\.500 102\.00 8,353,800\.00/ })).toBeVisible();
  const verdict = await runCommand(["verify", "--live"], { DATABASE_URL: desk.databaseUrl });
  expect(verdict).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/(AUTUMN|Autumn round).*: verified/),
  });
});
