import { entryHash, GENESIS_HASH } from "./chain";
import { Difference } from "./difference";
import type { Chain, LogEntry } from "./round-file";

export function entryName(chain: string, { sequence, action }: LogEntry): string {
  return `Entry ${sequence} of the ${chain} log (${action})`;
}

export function checkChain({ chain, head, entries }: Chain): void {
  let hash = GENESIS_HASH;
  entries.forEach((entry, index) => {
    if (entry.sequence !== index + 1)
      throw new Difference(
        `The ${chain} log has entry ${entry.sequence} where entry ${index + 1} should be.`,
      );
    hash = entryHash(hash, { ...entry, chain });
    if (hash !== entry.hash)
      throw new Difference(
        `${entryName(chain, entry)} does not match its hash: it, or the log before it, was changed.`,
      );
  });
  if (head.sequence !== entries.length)
    throw new Difference(
      `The ${chain} log should end at entry ${head.sequence}, but ends at entry ${entries.length}.`,
    );
  if (head.hash !== hash)
    throw new Difference(`The ${chain} log does not end with the hash that the file states for it.`);
}

/** Says where a hash that someone holds stands in the log. Everything up to there is as it was then. */
export function placeHash(chains: Chain[], hash: string): string {
  for (const { chain, entries } of chains) {
    const entry = entries.find((one) => one.hash === hash);
    if (entry) return `${entryName(chain, entry)}, made at ${entry.at}, has the hash ${hash}.`;
  }
  throw new Difference(
    `The hash ${hash} is not in this log. It is mistyped, belongs to another round or is newer than the file; or else the log was rewritten.`,
  );
}
