// The few answers that the front gives for itself, as problem details like the web server's.
import { STATUS_CODES, type ServerResponse } from "node:http";
import { tooSlow } from "../body-limits";

function answer(response: ServerResponse, status: number, fields: object, headers: object): void {
  response
    .writeHead(status, {
      "Content-Type": "application/problem+json",
      "Cache-Control": "no-store",
      ...headers,
    })
    .end(JSON.stringify({ type: "about:blank", title: STATUS_CODES[status], status, ...fields }));
}

export function answerTooSlow(response: ServerResponse, seconds: number): void {
  const errors = [{ field: "", message: tooSlow(seconds) }];
  const detail = "Nothing was saved. Check the following.";
  answer(response, 422, { detail, code: "bad-input", errors }, { Connection: "close" });
}

/** `wasPassedOn` is true if a web server may have had the request before it stopped. */
export function answerUnavailable(response: ServerResponse, wasPassedOn: boolean): void {
  const detail = wasPassedOn
    ? "The desk stopped before it could answer, so this may not have been recorded. Send it again."
    : "The desk is not running, so this was not recorded. Send it again.";
  answer(response, 503, { detail, code: "server-fault" }, { "Retry-After": "1" });
}
