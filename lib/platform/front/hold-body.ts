import type { IncomingMessage } from "node:http";
import { FORM_SECONDS, JSON_LIMITS } from "../body-limits";

export type HeldBody =
  /** `isWhole` is false for one too large to be an election. The rest of it is still to be read. */
  { bytes: Buffer; isWhole: boolean; stampMs: number } | { overSeconds: number };

/** Waits for a body's last byte, and notes the time then. If the sender goes away first, this gives null. */
export function holdBody(request: IncomingMessage): Promise<HeldBody | null> {
  const { "content-length": length, "content-type": type = "" } = request.headers;
  if (!length && !request.headers["transfer-encoding"])
    return Promise.resolve({ stampMs: Date.now(), bytes: Buffer.alloc(0), isWhole: true });
  const seconds = type.startsWith("multipart/") ? FORM_SECONDS : JSON_LIMITS.maxSeconds;
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const timer = setTimeout(() => finish({ overSeconds: seconds }), seconds * 1000);

    function finish(held: HeldBody | null): void {
      clearTimeout(timer);
      request.pause().off("data", onData).off("end", onEnd);
      resolve(held);
    }
    function stamp(isWhole: boolean): void {
      finish({ stampMs: Date.now(), bytes: Buffer.concat(chunks), isWhole });
    }
    function onEnd(): void {
      stamp(true);
    }
    function onData(chunk: Buffer): void {
      chunks.push(chunk);
      size += chunk.length;
      if (size > JSON_LIMITS.maxBytes) stamp(false);
    }

    request
      .on("data", onData)
      .on("end", onEnd)
      .on("error", () => finish(null));
    if (Number(length) > JSON_LIMITS.maxBytes) stamp(false);
  });
}
