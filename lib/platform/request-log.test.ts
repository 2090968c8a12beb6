import { describe, expect, it } from "vitest";
import { loggablePath } from "./request-log";

describe("the path in a request's log line", () => {
  it.each([
    "/supplier/letters/12",
    "/desk/rounds/3f0c2a9e-1b7d-4c55-9a10-0d2f6e8b7a41/days/2011-07-01",
    "/api/commands/publish-unsubscribed-quantities",
    "/api/commands/publishUnsubscribedQuantities",
  ])("is kept for %s", (url) => {
    expect(loggablePath(url)).toBe(url);
  });

  it.each([
    ["/invite/q3J9-xT0bV_7mKd2LwZp8RfYc5HnA1sEuG4iO6tXjBM", "/invite/[hidden]"],
    ["/invite/qwJrbxTabVxzmKdeLwZpaRfYcbHnAcsEuGdiOetXjBM/accept", "/invite/[hidden]/accept"],
    ["/api/auth/callback/sso?code=abc&state=def", "/api/auth/callback/sso"],
  ])("loses the token in %s", (url, logged) => {
    expect(loggablePath(url)).toBe(logged);
  });
});
