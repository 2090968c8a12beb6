import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, it } from "vitest";
import { isInputError } from "@/lib/exact/input-error";
import { CHILD_SCRIPT, runInChild } from "./run-in-child";

const root = path.join(import.meta.dirname, "..", "..", "..");
const script = path.join(root, "dist", "scripts", `child-test-${process.pid}.mjs`);
const CHILD = `
  import { InputError } from "@/lib/exact/input-error";
  import { serveTasks } from "@/lib/platform/child-process/serve-tasks";
  const kept = [];
  const tasks = {
    echo: (input) => ({ input, pid: process.pid }),
    refuse() { throw InputError.at("file", "is wrong"); },
    spin() { for (;;); },
    fillHeap() { for (;;) kept.push(new Array(100_000).fill(0.5)); },
    fillBuffers() { for (;;) kept.push(Buffer.alloc(1_000_000, 1)); },
    crash: () => process.kill(process.pid, "SIGKILL"),
  };
  serveTasks(async (name, input) => tasks[name](input));`;

const run = (name, input = null, owner = "A", seconds = 20): Promise<any> =>
  runInChild("lane", owner, { name, input, caps: { seconds, megabytes: 150 } });

beforeAll(async () => {
  const stdin = { contents: CHILD, resolveDir: root };
  await build({ stdin, outfile: script, bundle: true, platform: "node", format: "esm" });
  process.env[CHILD_SCRIPT] = script;
});
afterAll(() => fs.rmSync(script));

it("carries bytes, dates and refusals to and from one other process", async () => {
  const input = { bytes: new Uint8Array([1, 2]), at: new Date(0) };
  const first = await run("echo", input);
  expect(first.input).toEqual(input);
  expect(first.pid).not.toBe(process.pid);
  const error = await run("refuse").catch((error) => error);
  expect([isInputError(error), error.problems]).toEqual([true, [{ field: "file", message: "is wrong" }]]);
  expect((await run("echo")).pid).toBe(first.pid);
});

it.each([
  ["spin", 0.3, "took more than the limit of 0.3 seconds"],
  ["fillHeap", 20, "needed more than the limit of 150 MB of memory"],
  ["fillBuffers", 20, "needed more than the limit of 150 MB of memory"],
  ["crash", 20, "stopped unexpectedly"],
])("stops %s with its cause, and still does the work that waited behind it", async (name, seconds, cause) => {
  const [stopped, next] = await Promise.allSettled([run(name, null, "A", seconds), run("echo", 1, "B")]);
  expect(stopped).toMatchObject({ reason: { name: "StoppedError", message: cause } });
  expect(next).toMatchObject({ value: { input: 1 } });
});

it("keeps one sender's pile of work from holding up another's", async () => {
  const done = [];
  await Promise.all(
    ["A", "A", "A", "B"].map((owner) => run("echo", null, owner).then(() => done.push(owner))),
  );
  expect(done).toEqual(["A", "B", "A", "A"]);
});
