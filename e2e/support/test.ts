import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, type Browser, type BrowserContext, type Page } from "@playwright/test";
import { copyDatabase, dropDatabase } from "@/test/support/database-copy";
import { startDesk, type Desk, type DeskOptions } from "@/test/support/desk";

export { expect };

interface ConsoleWatch {
  /** Excuses messages that the test causes on purpose, such as the 404 of a refused page. */
  allow: (pattern: RegExp) => void;
  watch: (context: BrowserContext) => void;
}

interface Fixtures {
  browserConsole: ConsoleWatch;
  /** A page with cookies of its own, for a second person. */
  newPage: (options?: Parameters<Browser["newContext"]>[0]) => Promise<Page>;
}

/** Playwright's `test`, which also fails if any page logs an error or a warning, or throws. */
export const test = base.extend<Fixtures>({
  browserConsole: async ({}, provide) => {
    const messages: string[] = [];
    const allowed: RegExp[] = [];
    await provide({
      allow: (pattern) => allowed.push(pattern),
      watch(context) {
        context.on("weberror", (error) => messages.push(String(error.error())));
        context.on("console", (message) => {
          if (["error", "warning"].includes(message.type()))
            messages.push(`${message.text()} ${message.location().url}`);
        });
      },
    });
    const unexpected = messages.filter((message) => !allowed.some((pattern) => pattern.test(message)));
    expect(unexpected, "the browser console stays clean").toEqual([]);
  },
  context: async ({ context, browserConsole }, provide) => {
    browserConsole.watch(context);
    await provide(context);
  },
  newPage: async ({ browser, baseURL, browserConsole }, provide) => {
    const contexts: BrowserContext[] = [];
    await provide(async (options) => {
      const context = await browser.newContext({ baseURL, ...options });
      contexts.push(context);
      browserConsole.watch(context);
      return context.newPage();
    });
    for (const context of contexts) await context.close();
  },
});

interface SpecDeskOptions extends DeskOptions {
  /** Starts from nothing on a Postgres of its own in `dataDir`, as `npm start` does. It takes longer. */
  embedded?: boolean;
}

async function startFromTemplate({ embedded, ...options }: SpecDeskOptions) {
  if (embedded) return startDesk(options);
  const templates = JSON.parse(String(process.env.DC_DESK_TEST_TEMPLATES));
  const DATABASE_URL = await copyDatabase(templates[options.mode ?? "sample"]);
  const desk = await startDesk({ ...options, env: { DATABASE_URL, ...options.env } });
  return {
    ...desk,
    stop: (signal?: NodeJS.Signals) => desk.stop(signal).finally(() => dropDatabase(DATABASE_URL)),
  };
}

/**
 * Call at the top of a spec file. Its tests then share one server and database of their own, and
 * `page.goto("/")` goes there. The result is filled in by the time a test runs.
 * With DC_DESK_TEST_URL set, that server is used instead, and only `url` is known.
 */
export function withDesk(
  options: SpecDeskOptions | (() => SpecDeskOptions | Promise<SpecDeskOptions>) = {},
): Desk {
  const runningUrl = process.env.DC_DESK_TEST_URL;
  const desk = { url: runningUrl } as Desk;
  if (!runningUrl) {
    test.beforeAll(async () => {
      Object.assign(desk, await startFromTemplate(typeof options === "function" ? await options() : options));
    });
    test.afterEach(async ({}, testInfo) => {
      if (testInfo.status === testInfo.expectedStatus || !desk.output) return;
      await testInfo.attach("server log", { body: desk.output().split("\n").slice(-60).join("\n") });
    });
    test.afterAll(() => desk.stop?.());
  }
  test.use({ baseURL: async ({}, provide) => provide(desk.url) });
  return desk;
}

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Fails on any WCAG 2.2 AA violation that axe finds in the page as it stands. */
export async function expectAccessible(page: Page) {
  // Left to itself, the builder sends the page all of axe, unminified, twice for every scan.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  const { violations } = await new AxeBuilder({ page, axeSource: ";" })
    // No page has a frame, so axe need not open a second page to join their results.
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
    .analyze();
  const found = violations.flatMap(({ id, help, nodes }) =>
    nodes.map(({ html }) => `${id}: ${help}: ${html}`),
  );
  expect(found, `accessibility of ${page.url()}`).toEqual([]);
}
