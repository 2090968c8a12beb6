import { execFileSync } from "node:child_process";
import fs from "node:fs";

const SAMPLE_MS = 100;
const HAS_PROC = fs.existsSync(`/proc/${process.pid}/task/${process.pid}/children`);

/** Each process's high-water mark, by its id. One that ends while it is being read is left out. */
function fromProc(pid: number): [number, number][] {
  try {
    if (fs.readlinkSync(`/proc/${pid}/exe`) !== process.execPath) return [];
    const kb = Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0);
    const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    return [[pid, kb / 1024], ...children.flatMap((child) => fromProc(Number(child)))];
  } catch {
    return [];
  }
}

/** Other systems keep no mark, so this is each process's size now. */
function fromPs(root: number): [number, number][] {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss=,comm="], { encoding: "utf8" })
    .split("\n")
    .filter((line) => /node|next/.test(line))
    .map((line) => line.trim().split(/\s+/).map(Number));
  const family = (id: number): number[] => [
    id,
    ...rows.filter((row) => row[1] === id).flatMap(([pid]) => family(pid)),
  ];
  return rows.filter(([pid]) => family(root).includes(pid)).map(([pid, , kb]) => [pid, kb / 1024]);
}

/** Follows a desk's Node processes until the returned function is called, which gives them at their greatest sum. */
export function watchMemory(desk: { pid: number; webPid: () => number }) {
  const webPid = desk.webPid();
  let peak = { allMb: 0, jobsMb: 0, webMb: 0 };
  function sample() {
    const sizes = new Map((HAS_PROC ? fromProc : fromPs)(desk.pid));
    const allMb = [...sizes.values()].reduce((sum, mb) => sum + mb, 0);
    if (allMb > peak.allMb) peak = { allMb, jobsMb: sizes.get(desk.pid) ?? 0, webMb: sizes.get(webPid) ?? 0 };
  }
  const timer = setInterval(sample, SAMPLE_MS).unref();
  return () => {
    clearInterval(timer);
    sample();
    return peak;
  };
}
