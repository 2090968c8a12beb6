import { expect, type APIRequestContext, type Page } from "@playwright/test";
import { present } from "@/lib/exact/collections";
import { ROLE_NAMES } from "@/lib/ledger/base/actor";
import { SAMPLE_PEOPLE } from "@/lib/sample-data/people";
import { SAMPLE_SUPPLIERS } from "@/lib/sample-data/suppliers";

export const PASSWORD = "a quiet heron on the weir";
export const ADMINISTRATOR = { name: "Ada Admin", email: "ada@seller.example" };
export const SELLER = { name: "Example Power Generation", address: "1 Example Quay, Dublin" };

async function arrive(page: Page) {
  await page.waitForURL(({ pathname }) => !/^\/(sign-in|set-up|set-password)/.test(pathname));
}

/** Sends what the sign-in page would, which saves drawing it. The accounts specs use the page itself. */
export async function signInByPost(page: Page, way: "sample" | "password", values: object) {
  await leavePage(page);
  await expect(await postSignIn(page.request, way, values)).toBeOK();
}

/** Sample mode. `who` is "Desk", "Regulator", "Administrator", or a supplier's name with "Authorised trader" or "Viewer". */
export async function signInAs(page: Page, who: string) {
  const person = SAMPLE_PEOPLE.find(({ role, supplierId }) => {
    const supplier = SAMPLE_SUPPLIERS.find(({ id }) => id === supplierId);
    return `${supplier?.name ?? ""} ${ROLE_NAMES[role]}`.trim().startsWith(who);
  });
  await signInByPost(page, "sample", { userId: present(person, `${who} in the sample`).id });
  await page.goto("/");
  await arrive(page);
}

/** Fills in and sends the sign-in form that is on the page, whatever comes of it. */
export async function submitPassword(page: Page, email: string, password = PASSWORD) {
  await page.getByLabel("Email address").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
}

/** Call before ending a page's session from outside: a page that polls would log the refusal. */
export async function leavePage(page: Page) {
  await page.goto("about:blank");
}

/** Sessions end overnight, so call this again after moving a live desk's clock to another day. */
export async function signIn(page: Page, email: string, password = PASSWORD) {
  await leavePage(page);
  await page.context().clearCookies({ name: /session$/ });
  await page.goto("/sign-in");
  await submitPassword(page, email, password);
  await arrive(page);
}

/** Fills in and sends the form of an invitation, reset or set-up link. */
export async function choosePassword(page: Page, password = PASSWORD) {
  await page.getByLabel("New password", { exact: true }).fill(password);
  await page.getByLabel("New password again").fill(password);
  await page.getByLabel("New password again").press("Enter");
}

/** Accepts an invitation or a reset link, and ends signed in. */
export async function acceptLink(page: Page, link: string, password = PASSWORD) {
  await page.goto(link);
  await choosePassword(page, password);
  await arrive(page);
}

/** Creates ADMINISTRATOR by a live desk's `setupLink`, and ends signed in. */
export async function setUpDesk(page: Page, setupLink: string | undefined) {
  await page.goto(String(setupLink));
  await page.getByLabel("Seller's name").fill(SELLER.name);
  await page.getByLabel("Seller's address").fill(SELLER.address);
  await page.getByLabel("Your name").fill(ADMINISTRATOR.name);
  await page.getByLabel("Your email address").fill(ADMINISTRATOR.email);
  await choosePassword(page);
  await arrive(page);
}

interface Invitee {
  name: string;
  email: string;
  role: "Administrator" | "Desk" | "Regulator" | "Authorised trader" | "Viewer";
  /** The supplier's name, for a trader or a viewer. */
  supplier?: string;
}

/** On an administrator's page, invites someone and gives their link. */
export async function invite(page: Page, { name, email, role, supplier }: Invitee) {
  await page.goto("/desk/people");
  await page.getByRole("button", { name: "Invite someone" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Name").fill(name);
  await dialog.getByLabel("Email address").fill(email);
  await dialog.getByLabel("Role").selectOption({ label: role });
  if (supplier) await dialog.getByLabel("Supplier").selectOption({ label: supplier });
  await dialog.getByRole("button", { name: "Create invitation" }).click();
  return takeLink(page);
}

/** Reads the link from the dialog that shows it, and closes that. */
export async function takeLink(page: Page) {
  const link = await page.getByRole("textbox", { name: "One-time link" }).inputValue();
  await page.getByRole("dialog").getByRole("button", { name: "Close" }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
  return link;
}

/** Posts to a sign-in route with no page. `request` then holds the session's cookie, if one was given. */
export async function postSignIn(request: APIRequestContext, way: string, values: object, headers = {}) {
  const csrf = await request.get("/api/auth/csrf");
  return request.post(`/api/auth/callback/${way}`, {
    headers: { Origin: new URL(csrf.url()).origin, ...headers },
    data: { ...values, ...(await csrf.json()) },
  });
}
