import type { Page } from "@playwright/test";
import { addDays, dayOfWeek, makeDate } from "@/lib/exact/dates";
import { irishInstant } from "@/lib/exact/irish-time";
import { startSmtp } from "@/test/support/smtp";
import { button, closeDay, confirmDay, enterQuotes } from "./round-steps";
import { ADMINISTRATOR, leavePage, PASSWORD, signInByPost } from "./sign-in";
import { expect, test, withDesk } from "./test";

// The desk's clock starts on the first Monday of next November, a month without bank holidays, so no figure
// depends on the day on which this runs. The suppliers, formulae and quotes are invented.
export const YEAR = new Date().getUTCFullYear() + 1;
export const TODAY = makeDate(YEAR, 11, 1 + ((8 - dayOfWeek(makeDate(YEAR, 11, 1))) % 7));
export const day = (ahead: number) => addDays(TODAY, ahead);
export const [TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SUPPLEMENTAL] = [
  day(15),
  day(16),
  day(17),
  day(18),
  day(24),
];
/** 91 days, so 2,184 MWh for each MW, in any year. */
export const CELL = `Baseload Q2 ${YEAR + 1}`;
export const ROUND = "/desk/rounds/AUTUMN";

export const SUPPLIERS = {
  ASH: { name: "Ash Energy", mw: "20", coverEur: "1000000" },
  ELM: { name: "Elm Power", mw: "200", coverEur: "5000000" },
  OAK: { name: "Oak Supply", mw: "10", coverEur: "500000" },
};
export const SECOND = "dara@seller.example";
export const REGULATOR = "rae@regulator.example";
export const traderOf = (code: string) => `trader@${code.toLowerCase()}.example`;

/** Call at the top of a spec file, for an empty live desk that mails a real SMTP server. */
export function withLiveDesk() {
  let smtp: Awaited<ReturnType<typeof startSmtp>>;
  const desk = withDesk(async () => {
    smtp = await startSmtp();
    return { mode: "live", time: irishInstant(TODAY, "09:00"), env: { SMTP_URL: smtp.url } };
  });
  test.afterAll(() => smtp.stop());

  async function arrive(page: Page, email: string, path: string, when?: [date: string, time: string]) {
    if (when) {
      await leavePage(page);
      await desk.setTime(irishInstant(...when));
    }
    await signInByPost(page, "password", { email, password: PASSWORD });
    await page.goto(path);
  }

  function mailTo(email: string) {
    return smtp.received
      .filter(({ to }) => to.includes(email))
      .map(({ subject, text }) => `${subject}\n${text}`);
  }

  async function expectMail(email: string, words: string) {
    await expect.poll(() => mailTo(email).join("\n")).toContain(words);
  }

  /** The administrator closes the day and enters its quotes, and a second person approves and confirms. */
  async function finishDay(page: Page, date: string, gasPence: string) {
    const path = `${ROUND}/days/${date}`;
    await arrive(page, ADMINISTRATOR.email, path, [date, "11:15"]);
    await closeDay(page);
    await enterQuotes(page, gasPence);
    await expect(page.getByText("Waiting for approval")).toBeVisible();
    await expect(button(page, /^(Approve|Confirm) /)).toHaveCount(0);

    await arrive(page, SECOND, path, [date, "18:00"]);
    await button(page, "Approve these prices").click();
    await confirmDay(page);
    await expect(page.getByText("Confirmed by Dara Desk")).toBeVisible();
  }

  return { desk, arrive, mailTo, expectMail, finishDay };
}
