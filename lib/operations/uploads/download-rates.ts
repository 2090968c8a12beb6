import { LIMITS, MEGABYTE } from "@/lib/files/limits";
import { conflict, isOperationError } from "@/lib/ledger/base/errors";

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
  try {
    const response = await fetch(url, { signal, cache: "no-store" });
    hasAnswered = true;
    const reader = response.body?.getReader();
    const refuse = async (cause: string): Promise<never> => {
      await reader?.cancel();
      throw failure(cause);
    };
    if (response.status !== 200) await refuse(`the server answered with status ${response.status}`);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
      size += part.value.length;
      if (size > maxBytes) await refuse(`the reply is larger than ${maxBytes / MEGABYTE} MB`);
      chunks.push(part.value);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (isOperationError(error)) throw error;
    if (signal.aborted) throw failure(`the server took more than ${timeoutMs / 1000} seconds`);
    throw failure(hasAnswered ? "the reply was cut short" : "the server could not be reached");
  }
}
