import fs from "node:fs";
import path from "node:path";
import { execSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { packagePath } from "@/lib/platform/package-root";
import manifest from "@/package.json";
import { runCommand, temporaryFolder } from "@/test/support/desk";
import { COMMANDS } from "./help";
import { COMMANDS as BUNDLED } from "@/scripts/build/commands.mjs";

describe("the dc-desk command", () => {
  it("prints its version and nothing else", async () => {
    expect(await runCommand(["--version"])).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  });

  it("lists every command that the package ships", async () => {
    const { status, stdout } = await runCommand(["--help"]);
    expect(status).toBe(0);
    expect(["main", ...Object.keys(COMMANDS)].sort()).toEqual([...BUNDLED].sort());
    for (const name of Object.keys(COMMANDS)) expect(stdout).toMatch(new RegExp(`^  ${name} `, "m"));
  });

  it.each([[["start", "--help"]], [["help", "start"]]])("shows a command's help for %j", async (args) => {
    const { status, stdout } = await runCommand(args);
    expect(status).toBe(0);
    expect(stdout).toContain("Usage: dc-desk start");
  });

  it.each([
    [[], "Usage: dc-desk COMMAND"],
    [["strat"], 'There is no command "strat"'],
    [["constructor"], 'There is no command "constructor"'],
    [["backup"], "Usage: dc-desk backup FILE"],
    [["backup", "--lvie", "x"], "Unknown option '--lvie'"],
  ])("exits 2 for %j, with the cause on standard error", async (args, message) => {
    const { status, stdout, stderr } = await runCommand(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain(message);
  });

  it("finds a file from the caller's folder when npm runs it", () => {
    const folder = temporaryFolder();
    fs.writeFileSync(path.join(folder, "input.json"), "[]");
    const command = `npm --prefix "${packagePath()}" run -s dc-desk -- calc cover input.json`;
    expect(JSON.parse(execSync(command, { cwd: folder, encoding: "utf8" }))).toEqual([]);
    fs.rmSync(folder, { recursive: true });
  });
});
