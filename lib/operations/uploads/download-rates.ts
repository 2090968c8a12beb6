import type { Response } from "undici";
import { LIMITS, MEGABYTE } from "@/lib/files/limits";
import { conflict, isOperationError } from "@/lib/ledger/base/errors";
import { certificateFault } from "@/lib/platform/certificate-fault";
import { fetchOutside } from "@/lib/platform/outbound";

interface DownloadLimits {
  timeoutMs: number;
  maxBytes: number;
}

const DOWNLOAD_LIMITS: DownloadLimits = { timeoutMs: 20_000, maxBytes: LIMITS.fileBytes };

function failure(cause: string): Error {
  return conflict(
    `The rates were not fetched: ${cause}. Try again, or upload the ECB's file or type the rates.`,
  );
}

/** The whole reply or nothing: the time limit covers the body too. */
export async function downloadRates(
  url: string,
  { timeoutMs, maxBytes } = DOWNLOAD_LIMITS,
): Promise<Uint8Array<ArrayBuffer>> {
  const signal = AbortSignal.timeout(timeoutMs);
  let hasAnswered = false;

  async function read({ status, body }: Response): Promise<Uint8Array<ArrayBuffer>> {
    hasAnswered = true;
    if (status !== 200) throw failure(`the server answered with status ${status}`);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > maxBytes) throw failure(`the reply is larger than ${maxBytes / MEGABYTE} MB`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  }

  try {
    return await fetchOutside(url, { signal }, read);
  } catch (error) {
    if (isOperationError(error)) throw error;
    if (signal.aborted) throw failure(`the server took more than ${timeoutMs / 1000} seconds`);
    throw failure(
      hasAnswered
        ? "the reply was cut short"
        : (certificateFault(error) ?? "the server could not be reached"),
    );
  }
}
