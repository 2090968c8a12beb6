import { startDesk, type Desk } from "@/test/support/desk";
import { ADMINISTRATOR, PASSWORD, SELLER } from "./support/sign-in";
import { expect, test, withDesk } from "./support/test";

// Nothing connects to this address. The test plays the TLS proxy, and speaks to two app processes on loopback.
const PUBLIC_URL = "https://desk.example";
const first = withDesk({ mode: "live", env: { DC_DESK_PUBLIC_URL: PUBLIC_URL } });
let second: Desk;
test.beforeAll(async () => {
  second = await startDesk({
    mode: "live",
    env: { DC_DESK_PUBLIC_URL: PUBLIC_URL, DATABASE_URL: first.databaseUrl },
  });
});
test.afterAll(() => second.stop());
test.describe.configure({ mode: "serial" });

function cookiesOf(response: Response) {
  return response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(";")[0])
    .join("; ");
}

/** Takes the CSRF token from one process and posts to the other. */
async function postAuth(path: string, values: object, headers = {}) {
  const csrf = await fetch(`${first.url}/api/auth/csrf`);
  return fetch(`${second.url}/api/auth/${path}`, {
    method: "POST",
    headers: { Origin: PUBLIC_URL, Cookie: cookiesOf(csrf), ...headers },
    body: JSON.stringify({ ...(await csrf.json()), ...values }),
  });
}

const CREDENTIALS = { email: ADMINISTRATOR.email, password: PASSWORD };

test("behind TLS every cookie is secure, and a session begun at one process holds at the other", async () => {
  const seller = { sellerName: SELLER.name, sellerAddress: SELLER.address };
  const token = first.setupLink?.split("/").at(-1);
  const response = await postAuth("callback/setup", {
    token,
    ...seller,
    ...ADMINISTRATOR,
    password: PASSWORD,
    passwordAgain: PASSWORD,
  });
  expect(cookiesOf(response)).toContain("__Host-dc-desk.session=");
  for (const cookie of response.headers.getSetCookie()) {
    for (const part of [/^__(Host|Secure)-/, /; Secure/, /; HttpOnly/, /; SameSite=Lax/i])
      expect(cookie).toMatch(part);
  }
  const page = await fetch(`${first.url}/account`, {
    headers: { Cookie: cookiesOf(response) },
    redirect: "manual",
  });
  expect(await page.text()).toContain(ADMINISTRATOR.email);
  expect(page.headers.get("strict-transport-security")).toContain("max-age");
  expect(page.headers.get("cache-control")).toContain("no-store");
});

test("signing in needs the desk's own origin and its CSRF token", async () => {
  expect((await postAuth("callback/password", CREDENTIALS, { Origin: "https://other.example" })).status).toBe(
    403,
  );
  expect(
    cookiesOf(await postAuth("callback/password", { ...CREDENTIALS, csrfToken: "wrong" })),
  ).not.toContain("session");
});

test("no address that a caller gives is followed off the desk", async () => {
  for (const callbackUrl of [
    "https://other.example/",
    "//other.example",
    "/sign-in/continue?next=//other.example",
  ]) {
    expect(await (await postAuth("callback/password", { ...CREDENTIALS, callbackUrl })).json()).toEqual({
      url: `${PUBLIC_URL}/sign-in/continue`,
    });
  }
});

test("any error from single sign-on leads back to the sign-in page", async () => {
  const response = await fetch(`${first.url}/api/auth/error?error=€%0A`, { redirect: "manual" });
  expect(response.headers.get("location")).toBe("/sign-in?error=Failed");
});

test("guesses are counted by the address that the proxy saw, whatever the client claims", async () => {
  const statuses = [];
  for (let claimed = 1; claimed <= 11; claimed++) {
    const headers = { "X-Forwarded-For": `192.0.2.${claimed}, 203.0.113.9` };
    statuses.push(
      (await postAuth("callback/password", { ...CREDENTIALS, password: "a wrong guess" }, headers)).status,
    );
  }
  expect(statuses).toEqual([...Array(10).fill(403), 429]);
  expect(
    (await postAuth("callback/password", CREDENTIALS, { "X-Forwarded-For": "198.51.100.1" })).status,
  ).toBe(200);
});
