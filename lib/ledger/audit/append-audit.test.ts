import { expect, it } from "vitest";
import { entryHash, GENESIS_HASH } from "@/lib/verify/chain";
import { checkChain } from "@/lib/verify/check-chain";
import { SYSTEM } from "../base/actor";
import { contextAt } from "../base/context";
import { linkEntries } from "./append-audit";

const event = { context: contextAt(SYSTEM, new Date(0)), action: "day.closed", data: { date: "2011-06-27" } };
const START = { sequence: 0, hash: GENESIS_HASH };

it("gives a hash that cannot be worked out from the event and the hash before it", () => {
  const [[first], [second]] = [linkEntries("R1", START, [event]), linkEntries("R1", START, [event])];
  expect(first.hash).not.toBe(second.hash);
  expect(JSON.parse(first.data)).toEqual({
    date: "2011-06-27",
    format: 3,
    secret: expect.stringMatching(/^.{36}$/),
  });
});

it("carries on a chain whose entries have no secret, and the secret is covered by the hash", () => {
  const old = { ...linkEntries("R1", START, [event])[0], data: '{"date":"2011-06-27"}' };
  old.hash = entryHash(GENESIS_HASH, old);
  const [next] = linkEntries("R1", old, [event]);
  const check = (last) => () => checkChain({ chain: "R1", head: next, entries: [old, last] });
  expect(check(next)).not.toThrow();
  expect(check({ ...next, data: old.data })).toThrow("does not match its hash");
});
