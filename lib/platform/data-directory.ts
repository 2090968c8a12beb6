import { homedir } from "node:os";
import path from "node:path";
import { config } from "./config";

function userDataFolder(): string {
  if (process.platform === "win32")
    return process.env.LOCALAPPDATA ?? path.join(homedir(), "AppData", "Local");
  if (process.platform === "darwin") return path.join(homedir(), "Library", "Application Support");
  return process.env.XDG_DATA_HOME || path.join(homedir(), ".local", "share");
}

/** Never inside the package or the checkout, where an upgrade or `git clean` would delete it. */
export function dataDirectory(): string {
  return path.resolve(config().dataDir ?? path.join(userDataFolder(), "dc-desk"));
}
