import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { addDays } from "@/lib/exact/dates";
import { contextAt } from "@/lib/ledger/base/context";
import { loadParticipants } from "@/lib/ledger/suppliers/load-participants";
import { closeDb, db } from "@/lib/platform/db";
import { textFile } from "@/test/support/files";
import { saveQuotes } from "../prices/save-quotes";
import { createRound } from "../rounds/save-round";
import { createSupplier } from "../suppliers/save-supplier";
import { answerUpload } from "./answer-upload";
import { getOriginal } from "./get-original";
import { getTemplate } from "./get-template";
import { getUpload } from "./get-upload";
import { listUploads } from "./list-uploads";
import { runUploadJob } from "./run-upload-job";
import { startUpload } from "./start-upload";
import { storeUpload } from "./store-upload";

const NOW = new Date("2011-06-20T17:00:00Z");
const as = (role, supplierId = null, at = NOW) =>
  contextAt({ id: `${role}-${supplierId}`, name: role, role, supplierId }, at);
const desk = as("desk");
const roundId = "R1";

const send = (kind, lines, context = desk) =>
  startUpload(context, { kind, roundId, files: [{ name: "a.csv", bytes: textFile(...lines) }] });
const store = ({ id }, details = {}, context = desk) => storeUpload(context, { uploadId: id, ...details });
const fuel = (...rows) => ["Date,Fuel,Contract,Settle,Bid,Ask", ...rows];
const held = async (date) =>
  (await db().quote.findMany({ where: { date, supersededAt: null }, orderBy: { series: "asc" } })).map(
    ({ series, settle }) => `${series} ${settle}`,
  );
const messages = (view) =>
  [...view.problems, ...view.files.flatMap((file) => file.problems)].map(({ message }) => message).join("\n");

beforeAll(async () => {
  await db().installation.create({ data: { mode: "live", secret: "for this test" } });
  await createRound(desk, { id: roundId, name: "Invented round" });
  await createSupplier(desk, { id: "AA", name: "Ó Sé Supply Ltd" });
  await createSupplier(desk, { id: "BB", name: "=1+1" });
});
afterAll(closeDb);

describe("quotes", () => {
  it("are previewed, then stored with their original and an audit entry, and only once", async () => {
    const lines = fuel("2011-06-01,Gas,Q4 2011,65.5,,");
    const files = [
      { name: "fuel.csv", bytes: textFile(...lines) },
      { name: "ecb.csv", bytes: textFile("Date,USD", "2011-06-01,1.44") },
    ];
    const view = await startUpload(desk, { kind: "quotes", files });
    expect(view.preview).toMatchObject({ added: 2, changed: 0 });
    expect(await held("2011-06-01")).toEqual([]);

    await Promise.all([store(view), store(view)]);
    expect(await held("2011-06-01")).toEqual(["gas 65.5", "usd 1.44"]);
    const entries = await db().auditEntry.findMany({ where: { action: "upload.stored" } });
    expect(entries).toHaveLength(1);
    const fileId = JSON.parse(entries[0].data).files[0].id;
    expect(await getOriginal(as("regulator"), { fileId })).toEqual(files[0]);
    await expect(getOriginal(as("trader", "AA"), { fileId })).rejects.toThrow("no such file");
    await expect(db().upload.delete({ where: { id: view.id } })).rejects.toThrow("never rewritten");

    const logged = await db().auditEntry.count();
    const again = await store(await send("quotes", fuel("2011-06-01,Gas,Q4 2011,65.500,,")));
    expect(again.preview).toMatchObject({ added: 0, changed: 0, unchanged: 1 });
    expect([await db().auditEntry.count(), await db().quote.count()]).toEqual([logged, 2]);
  });

  it("are not stored at all when one row is spoiled or lies in the future", async () => {
    for (const [row, cause] of [
      ["2011-06-02,Gas,Q1 2012,lots,,", /not a number/],
      ["2011-07-02,Gas,Q1 2012,65,,", /future/],
    ]) {
      const view = await send("quotes", fuel("2011-06-02,Gas,Q4 2011,65,,", row));
      expect(messages(view)).toMatch(cause);
      await expect(store(view)).rejects.toThrow("has not been read");
    }
    expect(await held("2011-06-02")).toEqual([]);
  });

  it("never overwrite a quote that the preview did not show", async () => {
    const view = await send("quotes", fuel("2011-06-03,Gas,Q4 2011,0.65,,"));
    expect(view.preview.warnings).toEqual([expect.stringContaining("may be in pounds")]);
    await saveQuotes(desk, {
      quotes: [{ date: "2011-06-03", series: "gas", contract: "2011-Q4", settle: "66" }],
    });
    expect(await store(view)).toMatchObject({ status: "ready", preview: { changed: 1 } });
    expect(await held("2011-06-03")).toEqual(["gas 66"]);
    expect((await store(view)).status).toBe("stored");
  });

  it("wait for a mapping and an answer, and the mapping is remembered", async () => {
    const lines = (date) => ["Lá,Breosla,Conradh,Praghas", `${date},Gas,Q4 2011,64`];
    const first = await send("quotes", lines("07/06/2011"));
    const columns = { Lá: "Date", Breosla: "Fuel", Conradh: "Contract", Praghas: "Settle" };
    const answer = (options) =>
      answerUpload(desk, { uploadId: first.id, fileId: first.files[0].id, options });
    expect(first.files[0].unmapped.headings.map(({ text }) => text)).toEqual(Object.keys(columns));
    expect((await answer({ columns })).files[0].questions).toMatchObject([{ id: "dateOrder" }]);
    await store(await answer({ columns, dateOrder: "day-first" }));
    expect(await held("2011-06-07")).toEqual(["gas 64"]);
    expect(await send("quotes", lines("2011-06-08"), as("administrator"))).toMatchObject({ status: "ready" });
  });

  const answer = ({ id, files }, options) =>
    answerUpload(desk, { uploadId: id, fileId: files[0].id, options });

  it("take coal's settlement price as the mean only by a choice that is recorded and never remembered", async () => {
    const refused = await send("quotes", fuel("2011-06-09,Coal,Q4 2011,124.15,,"));
    expect(refused.files[0].questions).toMatchObject([{ id: "coalSettlement" }]);
    await store(await answer(refused, { coalSettlement: "mean" }));
    const quote = await db().quote.findFirst({ where: { date: "2011-06-09" } });
    expect([`${quote.bid}`, `${quote.ask}`]).toEqual(["124.15", "124.15"]);
    const logged = await db().auditEntry.count({ where: { data: { contains: "desk chose to use coal" } } });
    expect([quote.source, logged]).toEqual([expect.stringContaining("as the mean of bid and ask"), 1]);
    expect((await send("quotes", fuel("2011-06-10,Coal,Q4 2011,125,,"))).status).toBe("refused");
  });

  it("are read as the last file of their shape was pointed at, until that is taken back", async () => {
    const lines = (day, ...more) => [`Close: ${day} June 2011,NBP`, "Q4 2011,65.5", "Q1 2012,70", ...more];
    const points = { A1: "Date", B1: "Fuel", "A2:A3": "Contract", "B2:B3": "Settle" };
    await store(await answer(await send("quotes", lines(13)), { points }));
    const next = await send("quotes", lines(14));
    expect(next).toMatchObject({ preview: { added: 2 }, files: [{ options: { points } }] });
    expect((await send("quotes", lines(14, "Q2 2012,66"))).preview.added).toBe(3);
    expect((await answer(next, { points: {} })).status).toBe("refused");
  });

  it("remember whole columns for any number of rows, and forget them when told", async () => {
    const lines = (...days) => [
      "Date,Fuel,Contract,Settle,Final",
      ...days.map((day) => `2011-05-${day},Gas,Q4 2011,60,61`),
    ];
    await store(await answer(await send("quotes", lines(10)), { points: { "E:E": "Settle" } }));
    const next = await send("quotes", lines(11, 12));
    expect(next.preview.table.rows.map(({ read }) => read)).toEqual(["61.00", "61.00"]);
    await store(await answer(next, { points: {} }));
    expect((await send("quotes", lines(13))).preview.table.rows[0].read).toBe("60.00");
  });

  it("go to a job when there are many", async () => {
    const days = Array.from({ length: 900 }, (_, i) => `${addDays("2005-01-01", i)},1.3,0.7`);
    const { id: uploadId, status } = await send("quotes", ["Date,USD,GBP", ...days]);
    expect(status).toBe("reading");
    await runUploadJob({ uploadId });
    const { preview } = await getUpload(desk, { uploadId });
    expect([preview.added, preview.table.rows.length]).toEqual([1800, 500]);
    expect((await store({ id: uploadId })).status).toBe("storing");
    await Promise.all([runUploadJob({ uploadId }), runUploadJob({ uploadId })]);
    expect(await getUpload(desk, { uploadId })).toMatchObject({ status: "stored", percentDone: 100 });
    expect(await db().quote.count({ where: { date: { lt: "2010" }, recordedById: desk.actor.id } })).toBe(
      1800,
    );
  });
});

describe("eligibility", () => {
  const matrix = (...rows) => ["Supplier,Quarter,Baseload,Peak", ...rows];
  const matrices = async () =>
    Object.fromEntries(
      (await loadParticipants(db(), roundId)).map(({ id, eligibilityMw }) => [id, eligibilityMw]),
    );

  it("is refused whole for an unknown supplier or a cell that is not on offer", async () => {
    const view = await send("eligibility", matrix("Nobody Ltd,Q4 2011,1,1", "AA,Q2 2012,1,1"));
    expect(messages(view)).toMatch(/"Nobody Ltd" is not a supplier.*\nPeak Q2 2012 is not on offer/);
    expect(await matrices()).toEqual({});
  });

  it("brings suppliers into the round and replaces each one's matrix", async () => {
    await store(await send("eligibility", matrix("ó sé supply limited,Q4 2011,10,2", "=1+1,Q2 2012,5,0")));
    const view = await send("eligibility", matrix("Ó Sé Supply Ltd,Q4 2011,11,n/a"));
    expect(view.preview.table.rows.map(({ change }) => change)).toEqual(["Changed", "Removed"]);
    await store(view);
    expect(await matrices()).toEqual({
      AA: { baseload: { "2011-Q4": "11" } },
      BB: { baseload: { "2012-Q2": "5" } },
    });
  });
});

it("publishes formulae only with a trading day and a reason, and keeps the preview meanwhile", async () => {
  const view = await send("formulae", ["Product,Quarter,Constant,Gas", "Baseload,Q4 2011,8.125,85.31"]);
  expect(await store(view, { effectiveFrom: "2011-06-27", reason: "" })).toMatchObject({
    status: "ready",
    problems: [{ field: "reason" }],
  });
  expect((await store(view, { effectiveFrom: "2011-06-26", reason: "First" })).problems).toMatchObject([
    { field: "effectiveFrom" },
  ]);
  expect((await store(view, { effectiveFrom: "2011-06-27", reason: "First" })).status).toBe("stored");
  expect(await db().formulaVersion.findMany()).toMatchObject([
    { formulae: { baseload: { "2011-Q4": { constant: "8.125" } } } },
  ]);
});

it("shows a supplier's election file to nobody else", async () => {
  const trader = as("trader", "AA");
  const lines = ["Product,Q4 2011", "Baseload,29%"];
  expect(messages(await send("election", lines, trader))).toBe("There is no such round.");
  await db().round.update({ where: { id: roundId }, data: { openedAt: NOW } });
  const view = await store(await send("election", lines, trader), {}, trader);
  expect(view.preview.grid).toEqual({ baseload: { "2011-Q4": "29" } });
  const fileId = view.files[0].id;
  expect((await getOriginal(as("viewer", "AA"), { fileId })).bytes).toEqual(textFile(...lines));
  for (const other of [as("trader", "BB"), desk]) {
    await expect(getUpload(other, { uploadId: view.id })).rejects.toThrow("no such upload");
    await expect(getOriginal(other, { fileId })).rejects.toThrow("no such file");
    expect(await listUploads(other, { kind: "election" })).toEqual([]);
  }
  await expect(send("quotes", lines, trader)).rejects.toThrow("role");
  await expect(getTemplate(trader, { kind: "eligibility", format: "csv", roundId })).rejects.toThrow("role");
});

describe("a template", () => {
  it.each(["csv", "xlsx"])("of eligibility reads back from %s as what is held", async (format) => {
    const file = await getTemplate(desk, { kind: "eligibility", format, roundId });
    const view = await startUpload(desk, { kind: "eligibility", roundId, files: [file] });
    expect(view.preview).toMatchObject({ added: 0, changed: 0, unchanged: 2 });
  });

  it.each([
    ["quotes", /(Gas,Q4 2011,)/, "$165"],
    ["election", /(Baseload,)/, "$125"],
    ["formulae", /(Peak,Q4 2011,),/, "$15,70"],
  ])("of %s is read once it is filled in", async (kind, place, filled) => {
    const { bytes } = await getTemplate(desk, { kind, format: "csv", roundId });
    const view = await send(kind, [Buffer.from(bytes).toString().replace(place, filled)]);
    expect([messages(view), view.preview?.added]).toEqual(["", 1]);
  });
});

it("asks again about a cell that was given a quarter and now has another date", async () => {
  const lines = (first, second) => ["Supplier: AA", `From,${first},${second}`, "Baseload,7,8"];
  const { id: uploadId, files } = await send("eligibility", lines("2011-10-01", "2012-01-01"));
  const options = { points: { B2: "Q4 2011", C2: "Q1 2012" } };
  const pointed = await answerUpload(desk, { uploadId, fileId: files[0].id, options });
  expect((await store(pointed)).status).toBe("stored");
  expect((await send("eligibility", lines("2011-10-01", "2012-01-01"))).status).toBe("ready");
  expect(await send("eligibility", lines("2012-01-01", "2012-04-01"))).toMatchObject({
    status: "refused",
    files: [{ notices: [expect.stringContaining("B2, C2")] }],
  });
});

it("clears away what was never stored after a day", async () => {
  const stored = await db().upload.count({ where: { status: "stored" } });
  await send("quotes", [""], as("desk", null, new Date("2011-06-22T00:00:00Z")));
  expect(await db().upload.count()).toBe(stored + 1);
});
