import { button, moveClock } from "./support/round-steps";
import { signInAs } from "./support/sign-in";
import { expect, expectAccessible, test, withDesk } from "./support/test";

withDesk({ env: { TZ: "Asia/Tokyo" } });
// Each of the three suppliers that have yet to elect is used up by one test, so the order matters.
test.describe.configure({ mode: "serial" });
test.use({ timezoneId: "America/Sao_Paulo", locale: "de-DE" });

const SUBMIT = "**/api/commands/submitElection";

async function openForm(page, supplier) {
  await signInAs(page, `${supplier} Authorised trader`);
  await page.getByRole("link", { name: "Make today’s election" }).click();
  await expect(page.getByLabel("Baseload Q4 2011")).toBeEnabled();
}

async function tabTo(page, target) {
  await expect(target).toBeEnabled();
  for (
    let presses = 0;
    presses < 60 && !(await target.evaluate((element) => element === document.activeElement));
    presses += 1
  ) {
    await page.keyboard.press("Tab");
  }
  await expect(target).toBeFocused();
}

test("the countdown follows the server's clock in Irish time, whatever the browser's says", async ({
  page,
}) => {
  await page.clock.install({ time: new Date("2030-01-01T00:00:00Z") });
  await openForm(page, "Alder Sample Energy");
  await expect(page.getByRole("timer")).toContainText(/^1:[34]\d:\d\d left/);
  await page.clock.fastForward("01:46:00");
  await expect(page.getByText("Window closed")).toBeVisible();
  await expect(page.getByText("next opens on Fri 1 Jul 2011 at 08:30")).toBeVisible();
});

test("text and negative numbers are errors at the field, and what was typed stays, even after a reload", async ({
  page,
}) => {
  await openForm(page, "Alder Sample Energy");
  await page.getByLabel("Baseload Q4 2011").fill("ten");
  await page.getByLabel("Baseload Q1 2012").fill("-5");
  await page.getByLabel("Baseload Q2 2012").fill("12,5%");
  await button(page, "Check election").click();
  await expect(page.getByLabel("Baseload Q4 2011")).toHaveAccessibleDescription(
    "Must be a percentage, such as 25",
  );
  await expectAccessible(page);
  await button(page, "Baseload Q1 2012: must not be negative").click();
  await expect(page.getByLabel("Baseload Q1 2012")).toBeFocused();
  await page.reload();
  await expect(page.getByLabel("Baseload Q4 2011")).toHaveValue("ten");
  await expect(page.getByText("Cut to 12%, 14.472 MW")).toBeVisible();
});

test("a block pasted from Excel fills the grid, unless it elects a cell that is not on offer", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openForm(page, "Alder Sample Energy");
  async function paste(text) {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.getByLabel("Mid-Merit Q1 2012").press("ControlOrMeta+V");
  }
  await paste("1\t2\r\n3\t4\r\n");
  await expect(page.getByText("Peak Q2 2012 is not on offer")).toBeVisible();
  await paste("5\t6\r\n7\tn/a\r\n");
  await expect(page.getByLabel("Mid-Merit Q2 2012")).toHaveValue("6");
  await expect(page.getByLabel("Peak Q1 2012")).toHaveValue("7");
});

test("today's maximum takes three clicks after signing in, and no rule cuts it", async ({ page }) => {
  await signInAs(page, "Birch Sample Power Authorised trader");
  await page.getByRole("link", { name: "Start from today’s maximum" }).click();
  await button(page, "Check election").click();
  await expectAccessible(page);
  await button(page, "Accept and submit").dblclick();
  await expect(page.getByText("Election received", { exact: true })).toBeVisible();
  await expect(page.getByText("In full")).toHaveCount(10);
  await expect(page.getByText(/^30 Jun 2011, 09:\d\d:\d\d\.\d{3}$/)).toBeVisible();
});

test("an election can be made by keyboard alone", async ({ page }) => {
  await signInAs(page, "Hazel Sample Electric Authorised trader");
  await tabTo(page, page.getByRole("link", { name: "Make today’s election" }));
  await page.keyboard.press("Enter");
  await tabTo(page, page.getByLabel("Baseload Q4 2011"));
  for (const key of ["ArrowRight", "ArrowRight", "5", "0", "ArrowDown", "2", "0", "ArrowRight", "9", "Enter"])
    await page.keyboard.press(key);
  await tabTo(page, button(page, "Accept and submit"));
  await page.keyboard.press("Enter");
  await expect(page.getByText("Election received", { exact: true })).toBeVisible();
  await expect(page.getByRole("table", { name: "Lines" }).locator("tbody tr")).toHaveText([
    /Baseload Q2 2012.*50%/,
    /Mid-Merit Q2 2012.*20%/,
    /Mid-Merit Q3 2012.*9%/,
  ]);
});

test("through an expired session and a lost answer, the form keeps what was typed and the election counts once", async ({
  page,
  context,
  browserConsole,
}) => {
  browserConsole.allow(/submitElection/);
  await openForm(page, "Alder Sample Energy");
  await page.getByLabel("Baseload Q4 2011").fill("17");
  await button(page, "Check election").click();
  await context.clearCookies();
  await button(page, "Accept and submit").click();
  await expect(page.getByText("You are signed out, so this was not received.")).toBeVisible();
  await signInAs(await context.newPage(), "Alder Sample Energy Authorised trader");

  // The desk receives each attempt, and each answer is lost on the way back.
  await page.route(SUBMIT, async (route) => {
    await route.fetch();
    await route.abort();
  });
  await button(page, "Accept and submit").click();
  await expect(page.getByText("this election may not have been received")).toBeVisible();
  await page.unroute(SUBMIT);
  await button(page, "Accept and submit").click();
  // The check page has the same table of lines, so only this tells that the receipt has come.
  await expect(page.getByText("Election received", { exact: true })).toBeVisible();
  await expect(page.getByRole("table", { name: "Lines" })).toContainText("17%");
  await page.getByRole("link", { name: "Elections", exact: true }).click();
  await expect(page.getByRole("row").filter({ hasText: "30 Jun 2011" })).toHaveText([/Stands/]);
});

test("a trader who moves on before the answer comes stays there, and sees the election arrive", async ({
  page,
}) => {
  await signInAs(page, "Alder Sample Energy Authorised trader");
  await moveClock(page, /^The next .*morning/);
  await page.getByRole("link", { name: "Make today’s election" }).click();
  await page.getByLabel("Baseload Q4 2011").fill("3");
  await button(page, "Check election").click();
  const held = new Promise((resolve) => void page.route(SUBMIT, resolve));
  await button(page, "Accept and submit").click();
  await page.getByRole("link", { name: "Elections", exact: true }).click();
  await expect(page.getByRole("table", { name: "Elections" })).toBeVisible();
  await (await held).continue();
  await expect(page.getByRole("row").filter({ hasText: "1 Jul 2011" })).toHaveText([/Stands/]);
  await expect(page).toHaveURL("/supplier/elections");
});
