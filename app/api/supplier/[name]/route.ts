import { found } from "@/lib/ledger/base/errors";
import { exportOwnLetters, exportOwnStatement, exportOwnTrades } from "@/lib/operations/reports/export-own";
import { downloadResponse } from "@/lib/web/download";
import { sessionRoute } from "@/lib/web/route";

const EXPORTS = Object.entries({
  statement: exportOwnStatement,
  trades: exportOwnTrades,
  letters: exportOwnLetters,
});

export const GET = sessionRoute<{ name: string }>(async (context, request, { name }) => {
  const [, write] = found(
    EXPORTS.find(([key]) => key === name),
    "download",
  );
  // Each operation checks its own input.
  const input = Object.fromEntries(new URL(request.url).searchParams) as never;
  return downloadResponse(await write(context, input));
});
