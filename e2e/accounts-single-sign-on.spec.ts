import type { Page } from "@playwright/test";
import { freePort } from "@/lib/platform/ports";
import { startOidcProvider, type Identity } from "./support/oidc-provider";
import { ADMINISTRATOR, invite, setUpDesk, signIn } from "./support/sign-in";
import { expect, expectAccessible, test, withDesk } from "./support/test";

let provider: Awaited<ReturnType<typeof startOidcProvider>>;
const desk = withDesk(async () => {
  const port = await freePort();
  provider = await startOidcProvider(`http://localhost:${port}`);
  return { mode: "live", port, env: provider.settings };
});
test.afterAll(() => provider.stop());
test.describe.configure({ mode: "serial" });

const RITA = { sub: "rita", email: "rita@regulator.example", email_verified: true };

async function signOn(page: Page, identity: Identity | undefined) {
  provider.next.identity = identity;
  await page.goto("/account");
  await page.getByRole("button", { name: "Continue with Example ID" }).click();
}

test("an invited person signs in through the provider, and returns to the page they asked for", async ({
  page,
  newPage,
}) => {
  await setUpDesk(page, desk.setupLink);
  await invite(page, { name: "Rita Regan", email: RITA.email, role: "Regulator" });
  const rita = await newPage();
  await signOn(rita, RITA);
  await expect(rita).toHaveURL("/account");
  await expect(rita.getByRole("region", { name: "Details" })).toContainText(RITA.email);
  await expect(rita.getByRole("region", { name: "Password" })).toContainText("You sign in without one");
});

const SHAPES: Record<string, Identity> = {
  Okta: { ...RITA, inToken: { email: RITA.email } },
  Entra: { ...RITA, email_verified: undefined, inToken: { email: RITA.email, xms_edov: true } },
};

for (const [name, identity] of Object.entries(SHAPES)) {
  test(`claims laid out as ${name}'s are enough`, async ({ page }) => {
    await signOn(page, identity);
    await expect(page).toHaveURL("/account");
  });
}

const REFUSED: [string, Identity | undefined, string][] = [
  ["someone who was not invited", { ...RITA, sub: "sam", email: "sam@other.example" }, "has no access here"],
  [
    "an unverified address",
    { sub: "ada", email: ADMINISTRATOR.email, email_verified: false },
    "has no access here",
  ],
  ["a known address under another account", { ...RITA, sub: "another" }, "has no access here"],
  ["someone who cancels", undefined, "It was cancelled"],
];

for (const [who, identity, message] of REFUSED) {
  test(`${who} stays signed out, and is told so`, async ({ page }) => {
    await signOn(page, identity);
    await expect(page.getByRole("main").getByRole("alert")).toContainText(message);
    await expectAccessible(page);
    await page.goto("/account");
    await expect(page).toHaveURL(/\/sign-in/);
  });
}

test("when the provider is down the page says so, and passwords still work", async ({ page }) => {
  provider.stop();
  await signOn(page, RITA);
  await expect(page.getByRole("main").getByRole("alert")).toContainText("the provider did not answer");
  await signIn(page, ADMINISTRATOR.email);
  await expect(page).toHaveURL("/desk");
  expect(desk.output()).not.toContain(provider.settings.DC_DESK_OIDC_CLIENT_SECRET);
});
