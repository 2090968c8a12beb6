import type { Page } from "@playwright/test";
import type { Actor } from "@/lib/ledger/base/actor";
import { sessionFor } from "@/test/support/client";
import type { Desk } from "@/test/support/desk";
import { DESK_USER, SECOND_DESK_USER } from "@/test/support/scenario";
import { button, fill } from "./round-steps";
import { expect } from "./test";

export const effect = (page: Page) => page.getByRole("region", { name: "What this will do" });

/** The steps that the journeys of a two-person round share. */
export function twoPersonDesk(desk: Desk) {
  const cookies = new Map<string, string>();

  async function signInAll(actors: Actor[]) {
    for (const actor of actors) cookies.set(actor.id, (await sessionFor(actor)).Cookie);
  }

  async function visit(page: Page, actor: Actor, path: string) {
    await page.goto("about:blank");
    const [name, value] = String(cookies.get(actor.id)).split("=");
    await page.context().addCookies([{ name, value, url: desk.url }]);
    await page.goto(path);
  }

  /** The first operator has just proposed a correction, and the second approves it. */
  async function approve(page: Page, shown: string | RegExp) {
    await expect(page.getByRole("heading", { name: "Waiting for a second person" })).toBeVisible();
    await expect(button(page, "Review and approve")).toBeHidden();
    await visit(page, SECOND_DESK_USER, "/corrections");
    await button(page, "Review and approve").click();
    await expect(effect(page)).toContainText(shown, { useInnerText: true });
    await button(page, "Approve it").click();
    await expect(page.getByRole("heading", { name: "Waiting for a second person" })).toBeHidden();
  }

  async function keyIn(page: Page, dayPage: string, supplier: string, receivedAt: string, percent: string) {
    await visit(page, DESK_USER, `${dayPage}/key-in`);
    await page.getByLabel("Supplier", { exact: true }).selectOption({ label: supplier });
    await fill(page, {
      "Time received": receivedAt,
      Signatory: "Trader of ELM",
      "Baseload Q4 2011": percent,
    });
    await button(page, "Review").click();
  }

  return { signInAll, visit, approve, keyIn };
}
