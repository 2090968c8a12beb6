import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { zipSync } from "fflate";
import { addDays } from "@/lib/exact/dates";
import { sheetJsFile, textFile, workbookFile } from "@/test/support/files";
import { signInAs } from "./support/sign-in";
import { expect, expectAccessible, test, withDesk } from "./support/test";

// Every figure here is invented. The sample desk opens on 30 June 2011.
const PRICES = "/desk/prices?date=2011-06-30";
const ROUND = "/desk/rounds/2011-12";

let published = "2011-06-29";
const bank = createServer((_, response) =>
  response.end(
    `<Cube time="${published}"><Cube currency="USD" rate="1.4444"/><Cube currency="GBP" rate="0.90001"/></Cube>`,
  ),
);

withDesk(async () => {
  await once(bank.listen(0, "127.0.0.1"), "listening");
  return { env: { DC_DESK_ECB_URL: `http://127.0.0.1:${(bank.address() as AddressInfo).port}/rates.xml` } };
});
test.afterAll(() => bank.close());

async function open(page: Page, who: string, path: string) {
  await signInAs(page, who);
  await page.goto(path);
}

async function choose(page: Page, button: string, files: Record<string, Uint8Array>) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: button }).click();
  const chosen = Object.entries(files).map(([name, bytes]) => ({
    name,
    mimeType: "",
    buffer: Buffer.from(bytes),
  }));
  await (await chooser).setFiles(chosen);
}

async function download(page: Page, link: string) {
  const started = page.waitForEvent("download");
  await page.getByRole("link", { name: link }).first().click();
  return readFile(await (await started).path());
}

const preview = (page: Page) => page.getByRole("group", { name: "Preview" });
const press = (page: Page, name: string) => page.getByRole("button", { name }).click();

test("quotes are previewed, stored once, and kept as they were sent", async ({ page }) => {
  const files = {
    "fuel.csv": textFile(
      "Closing prices",
      "Date;Fuel;Contract;Settle;Bid;Ask",
      "30/06/2011;Gas;Q4-11;66,25;;",
      "30/06/2011;Coal;Q4-11;;124,10;124,60",
    ),
    "rates.csv": textFile("Date, USD, GBP, ", "10 June 2011, 1.4411, 0.88811, "),
  };
  await open(page, "Desk", PRICES);
  await choose(page, "Upload quotes", files);
  await expect(preview(page).getByRole("row", { name: /Coal Q4 2011/ })).toContainText("124.10 / 124.60");
  await press(page, "124.10 / 124.60");
  await expect(page.locator("td[data-selected]")).toHaveText(["124,10", "124,60"]);
  await expectAccessible(page);
  await press(page, "Store the quotes");
  await expect(page.getByText("Stored from fuel.csv, rates.csv: 4 new.")).toBeVisible();

  await choose(page, "Upload quotes", files);
  await expect(preview(page)).toContainText("Nothing to change");
  await expect(page.getByRole("button", { name: "Store the quotes" })).toBeHidden();
  expect(await download(page, "fuel.csv")).toEqual(Buffer.from(files["fuel.csv"]));
});

test("a spoiled workbook lists every fault and offers nothing to store", async ({ page }) => {
  const rows = [
    ["Date", "Fuel", "Contract", "Settle"],
    ["2011-06-30", "Gas", "Q1 2012", 70],
    ["2011-06-30", "Gas", "Q5 2012", 70],
    ["2011-06-31", "Carbon", "Dec11", "about 13"],
  ];
  await open(page, "Desk", PRICES);
  await choose(page, "Upload quotes", { "spoiled.xlsx": await workbookFile({ Prices: rows }) });
  await expect(page.getByRole("group", { name: "Problems" }).getByRole("listitem")).toHaveText([
    /Sheet "Prices", row 3, column C: "Q5 2012" is not a quarter/,
    /row 4, column A: "2011-06-31" is not a date/,
    /row 4, column D: "about 13" is not a number/,
  ]);
  await expect(preview(page)).toBeHidden();
  await expect(page.getByTitle("At fault")).toHaveText(["Q5 2012", "2011-06-31", "about 13"]);
  await expectAccessible(page);
});

test("unknown headings are mapped once, and a doubtful date is asked about", async ({ page }) => {
  const file = (date: string) => ({
    "broker.csv": textFile("When,Fuel,Contract,Px", `${date},Gas,Q1 2012,70.10`),
  });
  await open(page, "Desk", PRICES);
  await choose(page, "Upload quotes", file("06/09/2011"));
  await page.getByLabel("Column When").selectOption("Date");
  await page.getByLabel("Column Px").selectOption("Settle");
  await expectAccessible(page);
  await press(page, "Read with these columns");
  await press(page, "9 Jun 2011 (month-first)");
  await press(page, "Store the quotes");
  await expect(page.getByText("Stored from broker.csv")).toBeVisible();

  await choose(page, "Upload quotes", file("2011-06-08"));
  await expect(preview(page).getByRole("row", { name: /8 Jun 2011/ })).toContainText("70.10");
});

test("a long history is read and stored by a job", async ({ page }) => {
  const days = Array.from({ length: 3000 }, (_, i) => `${addDays("1999-01-04", i)},1.25,0.7`);
  await open(page, "Desk", PRICES);
  await choose(page, "Upload quotes", {
    "history.zip": zipSync({ "history.csv": textFile("Date,USD,GBP", ...days) }),
  });
  await press(page, "Store the quotes");
  await expect(page.getByRole("progressbar", { name: /Storing/ })).toBeVisible();
  await expect(page.getByText("Stored from history.zip: 6,000 new.")).toBeVisible({ timeout: 60_000 });
});

test("the day's rates are fetched, and never another day's", async ({ page }) => {
  test.skip(!bank.listening, "A desk that this test did not start would ask the real ECB.");
  await open(page, "Desk", PRICES);
  await press(page, "Fetch the ECB’s rates");
  await expect(page.getByText("has no rates for 30 Jun 2011")).toBeVisible();
  published = "2011-06-30";
  await press(page, "Fetch the ECB’s rates");
  await expect(page.getByText("Stored from rates.xml: 2 new.")).toBeVisible();
});

test("an eligibility template is filled in and sent back, but cannot change what was traded", async ({
  page,
}) => {
  await open(page, "Desk", `${ROUND}/suppliers`);
  const template = (await download(page, "CSV template for eligibility")).toString();
  const edited = (row: string) => ({
    "matrix.csv": textFile(template.replace(new RegExp(`(${row},)[\\d.]+`), "$177.7")),
  });
  await choose(page, "Upload eligibility", edited("Rowan Sample Supply,Q4 2011"));
  await expect(page.getByRole("group", { name: "Problems" })).toContainText("has traded on it");

  await choose(page, "Upload eligibility", edited("Rowan Sample Supply,Q3 2012"));
  await expect(preview(page).getByRole("row", { name: /Changed/ })).toContainText("77.7");
  await press(page, "Store the eligibility");
  await expect(page.getByRole("region", { name: "Eligibility (MW)" })).toContainText("77.7");
});

test("a matrix with a column for each supplier is mapped, and then previewed", async ({ page }) => {
  await open(page, "Desk", `${ROUND}/suppliers`);
  await choose(page, "Upload eligibility", {
    "across.csv": textFile("Product,Quarter,Willow Sample Retail", "Baseload,Q3 2012,66.6"),
  });
  await page.getByLabel("Column Willow Sample Retail").selectOption("A supplier's MW");
  await press(page, "Read with these columns");
  await expect(preview(page).getByRole("row", { name: /Baseload Q3 2012/ })).toContainText("66.6");
});

test("formulae are published from a file, with a reason", async ({ page }) => {
  await open(page, "Desk", `${ROUND}/formulae`);
  await choose(page, "Upload formulae", {
    "formulae.csv": textFile("Product,Quarter,Constant,Gas,Gas²", "Peak,Q4 2011,12.345,90.1,-3"),
  });
  await expect(preview(page)).toContainText("12.345 + 90.1 × gas − 3 × gas × gas");
  await press(page, "Publish the formulae");
  await expect(preview(page).getByLabel("Reason", { exact: true })).toHaveAttribute("aria-invalid", "true");
  await preview(page).getByLabel("Reason", { exact: true }).fill("A plant has closed");
  await press(page, "Publish the formulae");
  await expect(page.getByText("Stored from formulae.csv: 1 changed.")).toBeVisible();
  await expect(page.getByText("A plant has closed").first()).toBeVisible();
});

test("a workbook's percentage cells fill the election form", async ({ page }) => {
  const grid = [
    [null, "Q4 11", "Q1 12"],
    ["Baseload", { value: 0.29, format: "0%" }, 0.5],
  ];
  await open(page, "Alder Sample Energy Authorised trader", "/supplier/elect");
  await choose(page, "Fill from a file", {
    "today.xlsx": await workbookFile({ Notes: [["Read me"]], Form: grid }),
  });
  await expect(page.getByRole("textbox", { name: /^Baseload Q4 2011/ })).toHaveValue("29");
  await expect(page.getByRole("textbox", { name: /^Baseload Q1 2012/ })).toHaveValue("0.5");
  await expectAccessible(page);
});

test("a layout that no rule knows is rescued by pointing, which is remembered and can be corrected", async ({
  page,
}) => {
  const wishes = (first: number) => ({
    "wishes.ods": sheetJsFile("ods", {
      Wishes: [
        [first, 5, "Baseload"],
        [3, 7, "Peak"],
        ["Q4 2011", "Q1 2012"],
      ],
    }),
  });
  const cell = (name: string) =>
    page.getByRole("group", { name: "Sheet of" }).getByRole("cell", { name, exact: true });
  const field = (name: string) => page.getByRole("textbox", { name: new RegExp(`^${name}`) });
  const say = (name: string) =>
    page.getByRole("group", { name: "Pointing" }).getByRole("button", { name, exact: true }).click();
  await open(page, "Alder Sample Energy Authorised trader", "/supplier/elect");
  await choose(page, "Fill from a file", wishes(10));
  await expect(page.getByRole("group", { name: "Problems" })).toBeVisible();

  await cell("10").dragTo(cell("7"));
  await say("Figures");
  await cell("Baseload").click();
  await cell("Peak").click({ modifiers: ["Shift"] });
  await say("Product");
  await page.getByLabel("Cells", { exact: true }).fill("a3:b3");
  await expectAccessible(page);
  await say("Quarter");
  await say("Read as pointed");
  await expect(field("Baseload Q4 2011")).toHaveValue("10");
  await expect(field("Peak Q1 2012")).toHaveValue("7");

  await choose(page, "Fill from a file", wishes(12));
  await expect(field("Baseload Q4 2011")).toHaveValue("12");
  await cell("7").click();
  await expect(page.getByText("B2 is Peak Q1 2012, read as 7.")).toBeVisible();
  await say("Leave out");
  await say("Read as pointed");
  await expect(field("Peak Q1 2012")).toHaveValue("");
});

test("fuels side by side, and a list of suppliers, are rescued by pointing", async ({ page }) => {
  const pointing = page.getByRole("group", { name: "Pointing" });
  async function point(points: Record<string, string>) {
    for (const [cells, name] of Object.entries(points)) {
      await pointing.getByLabel("Cells", { exact: true }).fill(cells);
      await pointing.getByRole("button", { name, exact: true }).click();
    }
    await press(page, "Read as pointed");
  }
  await open(page, "Desk", PRICES);
  await choose(page, "Upload quotes", {
    "marks.csv": textFile(
      "Date: 30 June 2011",
      "Therms,,,Permits",
      "Tenor,Close,,Tenor,Close",
      "Q3 12,61.5,,Dec-12,14.2",
    ),
  });
  await point({ A2: "Gas", D2: "Carbon" });
  await expect(preview(page).getByRole("row", { name: /Gas Q3 2012/ })).toContainText("61.5");
  await expect(preview(page).getByRole("row", { name: /Carbon/ })).toContainText("14.2");

  await page.goto("/desk/suppliers");
  await page.getByLabel("Suppliers and people, pasted").fill("Eve Ash\tElm Power\teve@elm.example");
  await press(page, "Check the list");
  await point({ "A:A": "Person", "B:B": "Supplier", "C:C": "Email" });
  await expect(page.getByRole("row", { name: /Elm Power.*Eve Ash.*New supplier/ })).toBeVisible();
  await expectAccessible(page);
});

test("a calculator fetches what an old workbook needs only then, and draws its sheet", async ({ page }) => {
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") scripts.push(response.text().catch(() => ""));
  });
  const hasSheetJs = async () => (await Promise.all(scripts)).some((text) => text.includes("SheetJS"));
  await open(page, "Alder Sample Energy Authorised trader", "/supplier/elect");
  await page.goto("/tools/cover");
  await expect(page.getByRole("button", { name: "Open volumes" })).toBeEnabled();
  expect(await hasSheetJs()).toBe(false);

  const rows = [
    ["Product", "Q4 2011"],
    ["Baseload", 4321],
  ];
  await choose(page, "Open volumes", { "old.xls": sheetJsFile("xls", { Volumes: rows }) });
  await expect(page.getByTitle("Figure", { exact: true })).toHaveText("4321");
  expect(await hasSheetJs()).toBe(true);
});
