import type { Page } from "@playwright/test";
import { TOTP } from "otpauth";
import { runCommand } from "@/test/support/desk";
import {
  acceptLink,
  ADMINISTRATOR,
  choosePassword,
  invite,
  PASSWORD,
  postSignIn,
  SELLER,
  setUpDesk,
  signIn,
  submitPassword,
  takeLink,
} from "./support/sign-in";
import { expect, expectAccessible, test, withDesk } from "./support/test";

const desk = withDesk({ mode: "live", embedded: true });
test.describe.configure({ mode: "serial" });

const SIGN_IN = /\/sign-in(\?|$)/;
const links: string[] = [];

async function welcome(admin: Page, page: Page, name: string) {
  const email = `${name.toLowerCase()}@seller.example`;
  await signIn(admin, ADMINISTRATOR.email);
  const link = await invite(admin, { name, email, role: "Desk" });
  links.push(link);
  await acceptLink(page, link);
  return email;
}

async function openPerson(admin: Page, name: string) {
  await admin.goto("/desk/people");
  await admin.getByRole("main").getByRole("link", { name, exact: true }).click();
  await expect(admin.getByRole("heading", { level: 1, name })).toBeVisible();
}

/** Opens a dialog, and presses its button of the same name. */
async function confirm(page: Page, name: string) {
  await page.getByRole("button", { name, exact: true }).click();
  await page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
}

async function expectSignedOut(page: Page) {
  await page.goto("/account");
  await expect(page).toHaveURL(SIGN_IN);
}

function alertOf(page: Page) {
  return page.getByRole("main").getByRole("alert");
}

test("the printed link creates the first administrator, once", async ({ page, newPage, browserConsole }) => {
  browserConsole.allow(/422/);
  await page.goto("/sign-in");
  await expect(page.getByText("This desk has no administrator yet")).toBeVisible();
  await page.goto(String(desk.setupLink));
  await page.getByLabel("Your name").fill("Ada");
  await choosePassword(page, "short");
  await expect(alertOf(page)).toContainText("New password: must have at least 12 characters");
  await expect(page.getByLabel("Your name")).toHaveValue("Ada");
  await expectAccessible(page);

  await setUpDesk(page, desk.setupLink);
  await page.goto("/desk/people");
  await expect(page.getByLabel("Seller's name")).toHaveValue(SELLER.name);
  await page.getByLabel("Seller's address").fill("2 Example Quay, Cork");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("The seller's details are saved.")).toBeVisible();
  await expectAccessible(page);

  const stranger = await newPage();
  await stranger.goto(String(desk.setupLink));
  await expect(stranger.getByRole("heading", { name: "This link no longer works" })).toBeVisible();
});

test("a live desk has no one-click sign-in", async ({ page, request }) => {
  await page.goto("/sign-in");
  await expect(page.getByRole("main").getByRole("button")).toHaveText(["Sign in"]);
  expect((await postSignIn(request, "sample", { userId: "any" })).status()).toBe(404);
});

test("signing in returns to the page asked for and never to another site, and signing out ends the session", async ({
  page,
  newPage,
}) => {
  await page.goto("/desk/people?tab=1");
  await submitPassword(page, ADMINISTRATOR.email);
  await expect(page).toHaveURL("/desk/people?tab=1");
  await page.goto("/sign-in/continue?next=//localhost:1/");
  await expect(page).toHaveURL("/desk");

  const copy = await newPage({ storageState: await page.context().storageState() });
  await page.getByRole("button", { name: "Sign out", exact: true }).click();
  await expect(page).toHaveURL(SIGN_IN);
  await expectSignedOut(copy);
});

test("an administrator changes a role, resets a password, deactivates and reactivates", async ({
  page: admin,
  newPage,
}) => {
  const page = await newPage();
  const email = await welcome(admin, page, "Dara");
  await openPerson(admin, "Dara");
  await admin.getByRole("combobox", { name: "Role" }).selectOption("Administrator");
  await admin.getByRole("button", { name: "Save" }).click();
  await expect(admin.getByText("Saved.")).toBeVisible();
  await openPerson(page, "Dara");

  await confirm(admin, "Reset password");
  const link = await takeLink(admin);
  links.push(link);
  await expectSignedOut(page);
  await acceptLink(page, link, "six swans by the lock");

  await confirm(admin, "Deactivate");
  await expect(admin.getByText("Deactivated", { exact: true })).toBeVisible();
  await expectSignedOut(page);
  await admin.getByRole("button", { name: "Reactivate" }).click();
  await expect(admin.getByText("Active", { exact: true })).toBeVisible();
  await signIn(page, email, "six swans by the lock");
});

test("a password change and signing out everywhere reach other browsers on their next request", async ({
  page: admin,
  newPage,
}) => {
  const [page, other] = [await newPage(), await newPage()];
  const email = await welcome(admin, page, "Eoin");
  await signIn(other, email);
  await page.goto("/account");
  const copy = await newPage({ storageState: await page.context().storageState() });
  await page.getByRole("button", { name: "Change password" }).click();
  await page.getByLabel("Current password").fill(PASSWORD);
  await choosePassword(page, "six swans by the lock");
  await expect(page.getByText("Your password is changed.")).toBeVisible();
  await expectSignedOut(other);
  await expectSignedOut(copy);

  await signIn(other, email, "six swans by the lock");
  await confirm(page, "Sign out everywhere");
  await expect(page).toHaveURL(SIGN_IN);
  await expectSignedOut(other);
});

test("a stranger's wrong guesses throttle the stranger, and not the owner's browser", async ({
  page: admin,
  newPage,
  browserConsole,
}) => {
  browserConsole.allow(/403|429/);
  const [page, stranger] = [await newPage(), await newPage()];
  const email = await welcome(admin, page, "Fiona");
  await stranger.goto("/sign-in");
  await submitPassword(stranger, email, "a wrong guess");
  await expect(alertOf(stranger)).toContainText("The email address or the password is wrong.");
  for (let times = 1; times < 10; times++)
    await postSignIn(stranger.request, "password", { email, password: "a wrong guess" });
  await submitPassword(stranger, email);
  await expect(alertOf(stranger)).toContainText("too many wrong attempts");
  await signIn(page, email);
  await expect(page).toHaveURL("/desk");
});

/** Goes through enrolment from its first step. */
async function enrol(page: Page) {
  await page.getByLabel("Current password").fill(PASSWORD);
  await page.getByRole("button", { name: "Show the QR code" }).click();
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await expectAccessible(page);
  const totp = new TOTP({
    secret: (await page.getByText(/^([A-Z2-7]{4} ?){8}$/).innerText()).replaceAll(" ", ""),
  });
  await page.getByLabel("Six-digit code").fill(totp.generate());
  await page.getByRole("button", { name: "Confirm" }).click();
  const codes = page.getByRole("list", { name: "Recovery codes" }).getByRole("listitem");
  await expect(codes).toHaveCount(10);
  const recoveryCode = await codes.first().innerText();
  await page.getByRole("button", { name: "I have saved them" }).click();
  return { totp, recoveryCode };
}

test("once codes are required, nothing works before enrolling, and then nothing before a code", async ({
  page: admin,
  newPage,
}) => {
  const page = await newPage();
  const email = await welcome(admin, page, "Gwen");
  await admin.goto("/account");
  await admin.getByRole("button", { name: "Set up an authenticator" }).click();
  await enrol(admin);
  await expect(admin.getByText("You have 10 recovery codes left.")).toBeVisible();
  await admin.goto("/desk/people");
  await confirm(admin, "Require codes");
  await expect(admin.getByText("Required", { exact: true })).toBeVisible();

  const post = async (path: string) =>
    (
      await page.request.post(path, { data: { currentPassword: PASSWORD }, headers: { Origin: desk.url } })
    ).status();
  await page.goto("/account");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Set up an authenticator");
  expect([
    await post("/api/commands/signOutEverywhere"),
    await post("/api/auth/steps/changePassword"),
  ]).toEqual([401, 409]);
  const { totp, recoveryCode } = await enrol(page);
  await expect(page).toHaveURL("/account");

  for (const code of [totp.generate({ timestamp: Date.now() + 30_000 }), recoveryCode]) {
    await page.getByRole("button", { name: "Sign out", exact: true }).click();
    await expect(page).toHaveURL(SIGN_IN);
    await submitPassword(page, email);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Enter your code");
    expect([
      await post("/api/commands/signOutEverywhere"),
      await post("/api/auth/steps/removeAuthenticator"),
    ]).toEqual([401, 409]);
    await page.getByLabel("Code").fill(code);
    await page.getByRole("button", { name: "Continue" }).click();
    await expect(page).toHaveURL("/desk");
  }
});

test("dc-desk recover lets in an administrator who has lost password and phone", async ({ page }) => {
  const settings = { DC_DESK_DATA_DIR: desk.dataDir, PORT: String(desk.port) };
  expect(await runCommand(["recover", "gwen@seller.example"], settings)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is not an administrator"),
  });
  const { status, stdout } = await runCommand(["recover", ADMINISTRATOR.email], settings);
  expect(status).toBe(0);
  await page.goto(String(/http\S+/.exec(stdout)));
  await choosePassword(page);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Set up an authenticator");
  await enrol(page);
  await expect(page).toHaveURL("/desk");
});

test("the server's log holds no password and no link", () => {
  expect(desk.output()).toContain("sign-in refused");
  for (const secret of [PASSWORD, "a wrong guess", ...links.map((link) => link.slice(-43))])
    expect(desk.output()).not.toContain(secret);
});
