import fs from "node:fs";
import path from "node:path";
import { ENDPOINTS } from "@/lib/api/endpoints";
import { SYSTEM } from "@/lib/ledger/base/actor";
import { db } from "@/lib/platform/db";
import { packagePath } from "@/lib/platform/package-root";
import { COMMANDS } from "@/lib/web/commands";
import { PAGES } from "./support/access/pages";
import { API_ROWS, COMMAND_ROWS, ROUTES, STEP_ROWS } from "./support/access/requests";
import { loadSecrets, secretsIn, textOf, type Secret } from "./support/access/secrets";
import { triesOf } from "./support/access/table";
import { ANYONE, SIGNED_OUT, withWorld, type Person } from "./support/access/world";
import { expect, test } from "./support/test";

const world = withWorld();

// One test for each table, which reports all that is wrong with it: a failure restarts the desk.

/** These run something by name, and each name has a row. */
const DISPATCHERS = ["/api/commands/[name]", "/api/auth/steps/[name]", "/api/v1/[[...path]]"];

let secrets: Secret[] = [];
let sealingChanged: string[] = [];

interface Asking {
  body?: unknown;
  /** The payload that Next sends in place of HTML when a link is followed. */
  payload?: boolean;
}

async function ask(person: Person, address: string, { body, payload }: Asking = {}) {
  const [token, cookie] = [world.tokens[person], world.cookies[person]];
  const credentials = address.startsWith("/api/v1")
    ? token && { Authorization: `Bearer ${token.secret}`, "Idempotency-Key": "api" }
    : cookie && { Cookie: cookie };
  const isForm = body instanceof FormData;
  const response = await fetch(world.url + address, {
    method: body === undefined ? "GET" : "POST",
    // Next redirects a request for a payload to the address that carries its cache key.
    redirect: payload ? "follow" : "manual",
    headers: {
      ...credentials,
      Origin: world.url,
      ...(payload && { RSC: "1" }),
      ...(!isForm && { "Content-Type": "application/json" }),
    },
    body: isForm ? body : JSON.stringify(body),
  });
  const text = `${[...response.headers.values()].join("\n")}\n${await textOf(response)}`;
  return { status: response.status, headers: response.headers, text };
}

/** The secrets in an answer that this person may not know, leaving out what they sent themselves. */
function leaks(person: Person, address: string, text: string) {
  const sent = secretsIn(address, secrets);
  const found = secretsIn(text, secrets).filter((secret) => !sent.includes(secret));
  return found
    .filter(({ knownTo }) => !knownTo.includes(person))
    .map((secret) => `${person} is told “${secret.text}” by ${address}`);
}

function recordedActs() {
  return db().auditEntry.count({ where: { actorId: { not: SYSTEM.id } } });
}

/** Every decimal that the rival can read anywhere, by address. The clock's are left out. */
async function rivalsFigures() {
  const reads = [...triesOf(PAGES), ...triesOf(API_ROWS)].filter(
    ({ allowed, body }) => allowed.includes("rival") && !body,
  );
  const figures: Record<string, string> = {};
  for (const { at } of reads) {
    const { text } = await ask("rival", at(world), { payload: true });
    figures[at(world)] = String(text.match(/(?<![\w.]|\d:)\d+\.\d+/g)?.sort());
  }
  return figures;
}

test.beforeAll(async () => {
  const before = await rivalsFigures();
  await world.sealOwnersElection();
  const after = await rivalsFigures();
  sealingChanged = Object.keys(before).filter((address) => before[address] !== after[address]);
  expect(after["/supplier"], "the rival's own sealed quantity is among its figures").toContain("18.069");
  secrets = await loadSecrets();
});

test("every page, route, command and endpoint has a row, and there are no server actions", () => {
  const sources = ["app", "components", "lib"].flatMap((folder) =>
    fs
      .readdirSync(packagePath(folder), { recursive: true, encoding: "utf8" })
      .filter((file) => /\.[jt]sx?$/.test(file))
      .map((file) => path.join(folder, file)),
  );
  const read = (file: string) => fs.readFileSync(packagePath(file), "utf8");
  const named = (name: string) =>
    sources.filter((file) => file.startsWith("app") && path.parse(file).name === name);
  const addressOf = (file: string) => `/${path.dirname(file).split(path.sep).slice(1).join("/")}`;
  const routes = named("route")
    .filter((file) => !DISPATCHERS.includes(addressOf(file)))
    .flatMap((file) =>
      [...new Set(read(file).match(/\b(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\b/g))].map(
        (method) => `${method} ${addressOf(file)}`,
      ),
    );

  expect.soft(Object.keys(PAGES).sort()).toEqual(named("page").map(addressOf).sort());
  expect.soft(Object.keys(ROUTES).sort()).toEqual(routes.sort());
  expect.soft(Object.keys(COMMAND_ROWS).sort()).toEqual(Object.keys(COMMANDS).sort());
  expect.soft(Object.keys(STEP_ROWS).sort()).toEqual(
    read("lib/web/auth/steps.ts")
      .match(/\w+(?=: \{\s+run: \w+,)/g)
      ?.sort(),
  );
  expect.soft(Object.keys(API_ROWS).sort()).toEqual(ENDPOINTS.map(({ id }) => id).sort());
  expect.soft(sources.filter((file) => /["']use server["']/.test(read(file)))).toEqual([]);
});

test("a sealed election changes no figure that a rival can read", () => {
  expect(sealingChanged).toEqual([]);
});

test("each page is for those that it names, and neither its HTML nor its payload tells anyone more", async () => {
  const faults: string[] = [];
  for (const { at, allowed, status } of triesOf(PAGES)) {
    const address = at(world);
    for (const person of ANYONE) {
      const [html, payload] = await Promise.all([
        ask(person, address),
        ask(person, address, { payload: true }),
      ]);
      faults.push(...leaks(person, address, html.text + payload.text));
      const sentOn = address.startsWith("/sign-in") && html.status === 307 && person !== "stranger";
      const isRight = allowed.includes(person)
        ? html.status === status || sentOn
        : SIGNED_OUT.includes(person)
          ? html.headers.get("location")?.startsWith("/sign-in")
          : html.status === 404 || sentOn;
      if (!isRight) faults.push(`${person} gets ${html.status} from ${address}`);
      if (!payload.headers.get("content-type")?.includes("text/x-component"))
        faults.push(`${person} gets no payload from ${address}`);
      if (!html.headers.get("cache-control")?.includes("no-store")) faults.push(`${address} may be cached`);
    }
  }
  expect(faults).toEqual([]);
});

const REQUESTS = {
  route: { tries: triesOf(ROUTES), refusals: [401, 403, 404] },
  command: { tries: triesOf(COMMAND_ROWS, (name) => `/api/commands/${name}`), refusals: [401, 403, 404] },
  // A step that is not the session's next is a conflict.
  "sign-in step": { tries: triesOf(STEP_ROWS, (name) => `/api/auth/steps/${name}`), refusals: [401, 409] },
  "API endpoint": { tries: triesOf(API_ROWS), refusals: [401, 403, 404] },
};

for (const [kind, { tries, refusals }] of Object.entries(REQUESTS)) {
  test(`each ${kind} serves those that it names, tells them no more, and does nothing for anyone else`, async () => {
    const faults: string[] = [];
    for (const { title, at, allowed, status, body } of tries) {
      const address = at(world);
      async function check(people: Person[], statuses: number[]) {
        for (const person of people) {
          const answer = await ask(person, address, { body: body?.(world) });
          faults.push(...leaks(person, address, answer.text));
          if (!statuses.includes(answer.status)) faults.push(`${person} gets ${answer.status} from ${title}`);
        }
      }
      const before = await recordedActs();
      await check(
        ANYONE.filter((person) => !allowed.includes(person)),
        refusals,
      );
      if ((await recordedActs()) !== before) faults.push(`a refused request to ${title} changed something`);
      await check(allowed, [status]);
    }
    expect(faults).toEqual([]);
  });
}

test("the search finds every secret where it belongs, in a page, a PDF or a workbook", async () => {
  const { roundId, letter } = world;
  const foundIn = async (address: string) =>
    secretsIn((await ask("administrator", address)).text, secrets).map(({ text }) => text);
  expect(await foundIn(`/api/letters/${letter}`)).toEqual(expect.arrayContaining([letter, "17.371"]));
  expect(await foundIn(`/api/reports/${roundId}/trades?format=xlsx`)).toEqual(
    expect.arrayContaining([letter, "17.371"]),
  );
  const found: string[] = [];
  const receipts = (await db().election.findMany()).map(({ reference }) => `/elections/${reference}`);
  for (const address of [...triesOf(PAGES).map(({ at }) => at(world)), ...receipts])
    found.push(...(await foundIn(address)));
  expect(secrets.map(({ text }) => text).filter((text) => !found.includes(text))).toEqual([]);
});
