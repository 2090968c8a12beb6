import { expect, test } from "vitest";
import { sessionEnd } from "./sessions";

test.each([
  ["a summer morning", "2030-06-03T09:55:00Z", "2030-06-04T02:00:00.000Z"],
  ["a winter morning", "2030-01-07T10:55:00Z", "2030-01-08T03:00:00.000Z"],
  ["six hours before 03:00", "2030-01-07T21:00:00Z", "2030-01-08T03:00:00.000Z"],
  ["a late evening", "2030-01-07T22:58:00Z", "2030-01-09T03:00:00.000Z"],
  ["the eve of summer time", "2030-03-30T12:00:00Z", "2030-03-31T02:00:00.000Z"],
])("a session begun on %s ends at 03:00 Irish time", (_, start, end) => {
  expect(sessionEnd(Date.parse(start)).toISOString()).toBe(end);
});
