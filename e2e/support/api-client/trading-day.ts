// What the parties' own systems would run. It knows nothing of the desk but the types that compile.ts generates.
import type { operations, paths } from "dc-desk-api";
import createClient from "openapi-fetch";

interface Day {
  url: string;
  roundId: string;
  date: string;
  tokens: Record<"supplier" | "desk" | "regulator", string>;
  quotes: operations["saveQuotes"]["requestBody"]["content"]["application/json"]["quotes"];
  waitUntil: (when: "evening" | "morning") => Promise<void>;
}

async function dataOf<Data>(call: Promise<{ data?: Data; error?: { detail: string } }>) {
  const { data, error } = await call;
  if (data === undefined) throw new Error(error?.detail);
  return data;
}

/** The supplier elects its maximum, the desk sends quotes, the supplier accepts its letters and the regulator reads the report. */
export async function runTradingDay({ url, roundId, date, tokens, quotes, waitUntil }: Day) {
  const clientFor = (token: string) =>
    createClient<paths>({ baseUrl: `${url}/api/v1`, headers: { Authorization: `Bearer ${token}` } });
  const supplier = clientFor(tokens.supplier);
  const path = { roundId };

  const position = await dataOf(supplier.GET("/rounds/{roundId}/position", { params: { path } }));
  const body = { percent: position.today?.maximumElection ?? {}, declarationAccepted: true } as const;
  const preview = await dataOf(
    supplier.POST("/rounds/{roundId}/election-previews", { params: { path }, body }),
  );
  const params = { path, header: { "Idempotency-Key": date } };
  const receipt = await dataOf(supplier.POST("/rounds/{roundId}/elections", { params, body }));

  await waitUntil("evening");
  const retry = await dataOf(supplier.POST("/rounds/{roundId}/elections", { params, body }));
  const change = await supplier.POST("/rounds/{roundId}/elections", {
    params,
    body: { ...body, percent: { peak: { "2011-Q4": 1 } } },
  });
  const saved = await dataOf(clientFor(tokens.desk).POST("/quotes", { body: { quotes } }));

  await waitUntil("morning");
  const trades = await dataOf(
    supplier.GET("/rounds/{roundId}/trades", { params: { path, query: { date } } }),
  );
  const report = await dataOf(
    clientFor(tokens.regulator).GET("/rounds/{roundId}/reports/daily/{date}", {
      params: { path: { roundId, date } },
    }),
  );
  const letters = [];
  for (const { letter, product, quarter } of trades.items) {
    const one = { params: { path: { number: letter?.number ?? "" } } };
    letters.push({
      pdf: await dataOf(supplier.GET("/letters/{number}/pdf", { ...one, parseAs: "text" })),
      ...(await dataOf(supplier.POST("/letters/{number}/acceptance", one))),
      reportedStrikeEur: report.figures.pricing?.strikesEur[product]?.[quarter],
    });
  }
  return {
    preview,
    receipt,
    retry,
    changeRefusal: change.error?.code,
    saved,
    trades: trades.items,
    report,
    letters,
  };
}
