import type { Page } from "@playwright/test";
import { PAGES } from "./support/access/pages";
import { triesOf } from "./support/access/table";
import { withWorld } from "./support/access/world";
import { expect, expectAccessible, test } from "./support/test";

const world = withWorld();

const SCREENS = [
  { width: 1440, height: 900 },
  { width: 390, height: 844 },
];

/** Tables that need sideways scrolling. On a phone, only a grid of inputs may. */
function clippedTables(page: Page, isPhone: boolean) {
  return page
    .locator(isPhone ? ".scroll-shadows:has(table):not(:has(input.input))" : ".scroll-shadows:has(table)")
    .evaluateAll((boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.ariaLabel),
    );
}

async function expectUsable(page: Page) {
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  // React runs what it has to do before the browser is idle, so the page is hydrated by then.
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));

  for (const screen of SCREENS) {
    await page.setViewportSize(screen);
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), "the page's width")
      .toBeLessThanOrEqual(screen.width);
    expect(await clippedTables(page, screen.width < 640), `tables clipped at ${screen.width}`).toEqual([]);
    await expectAccessible(page);
  }
}

// The access test fails if a page has no row, so this is every page. The fixture watches the console.
for (const { title, at, allowed, status } of triesOf(PAGES)) {
  const [person] = allowed;
  if (!person || status !== 200) continue;

  test(`${title} meets WCAG 2.2 AA, fits a phone and logs nothing`, async ({ page, context }) => {
    const [name, value] = world.cookies[person]?.split("=") ?? [];
    if (name && value) await context.addCookies([{ name, value, url: world.url }]);
    await page.goto(at(world));
    await expect(page).toHaveURL(at(world));
    await expectUsable(page);
  });
}

test("so does the page for an address that does not exist", async ({ page, browserConsole }) => {
  browserConsole.allow(/404/);
  await page.goto("/nowhere");
  await expectUsable(page);
});
