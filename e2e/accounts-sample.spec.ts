import { SAMPLE_SUPPLIERS } from "@/lib/sample-data/suppliers";
import { signInAs } from "./support/sign-in";
import { expect, expectAccessible, test, withDesk } from "./support/test";

withDesk({ embedded: true });

test("the sample tells each supplier's story, and one click becomes any role", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("/sign-in");
  for (const { story } of SAMPLE_SUPPLIERS) await expect(page.getByText(story)).toBeVisible();
  await expectAccessible(page);
  const homes = [
    [`${SAMPLE_SUPPLIERS[0]?.name} Authorised trader`, "/supplier"],
    ["Desk", "/desk"],
    ["Regulator", "/regulator"],
    ["Administrator", "/desk"],
  ] as const;
  for (const [who, home] of homes) {
    await page.goto("/sign-in");
    await page
      .getByRole("main")
      .getByRole("button", { name: new RegExp(`^${who}`) })
      .click();
    await expect(page).toHaveURL(home);
  }
});

test("signing in and out of the sample leaves a live desk's cookie for the same host alone", async ({
  page,
  context,
  baseURL,
}) => {
  await context.addCookies([{ name: "dc-desk.session", value: "a-live-session", url: baseURL }]);
  await signInAs(page, "Desk");
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page).toHaveURL(/\/sign-in/);
  const sessions = (await context.cookies()).filter(({ name }) => name.endsWith("session"));
  expect(sessions).toMatchObject([{ name: "dc-desk.session", value: "a-live-session" }]);
});

test("a page runs only the scripts that carry its own nonce", async ({ page, browserConsole }) => {
  browserConsole.allow(/Content Security Policy/);
  const nonceOf = (headers: Record<string, string> = {}) =>
    /script-src [^;]*'nonce-([^']+)'/.exec(headers["content-security-policy"] ?? "")?.[1];
  const first = await page.request.get("/sign-in");
  expect(first.headers()).toMatchObject({
    "x-frame-options": "DENY",
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
  });
  const second = await page.goto("/sign-in");
  expect(nonceOf(second?.headers())).not.toBe(nonceOf(first.headers()));

  await expect(page.getByLabel("Email address")).toBeEnabled();
  await page.evaluate(() =>
    document.body.insertAdjacentHTML(
      "beforeend",
      `<button onclick="document.title = 'ran'">Planted</button>`,
    ),
  );
  await page.getByRole("button", { name: "Planted" }).click();
  await expect(page).toHaveTitle(/^Sign in/);
});
