import { formatNumber } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { parseExactJson } from "@/lib/exact/json";
import { OperationError } from "@/lib/ledger/base/errors";

export interface BodyLimits {
  maxBytes: number;
  maxSeconds: number;
}

// An election is stamped before its body is read, so the body may not trail far behind.
export const JSON_LIMITS: BodyLimits = { maxBytes: 256 * 1024, maxSeconds: 10 };

async function readBody(
  request: Request,
  { maxBytes, maxSeconds }: BodyLimits,
): Promise<Buffer<ArrayBuffer>> {
  const tooLarge = (): Error =>
    new OperationError(
      "too-large",
      `The request is larger than ${formatNumber(Math.floor(maxBytes / 1024))} KB.`,
    );
  if (Number(request.headers.get("content-length")) > maxBytes) throw tooLarge();
  const deadline = performance.now() + maxSeconds * 1000;
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    size += part.value.length;
    if (size > maxBytes) throw tooLarge();
    if (performance.now() > deadline)
      throw InputError.at("", `The request took more than ${maxSeconds} seconds to arrive.`);
    chunks.push(part.value);
  }
  return Buffer.concat(chunks);
}

export async function readJson(request: Request): Promise<unknown> {
  return parseJson((await readBody(request, JSON_LIMITS)).toString());
}

export function parseJson(text: string): unknown {
  try {
    return parseExactJson(text);
  } catch {
    throw InputError.at("", "The request's body is not JSON.");
  }
}

export async function readForm(request: Request, limits: BodyLimits): Promise<FormData> {
  const body = new Response(await readBody(request, limits), {
    headers: { "Content-Type": request.headers.get("content-type") ?? "" },
  });
  return body.formData().catch(() => {
    throw InputError.at("", "The request's body is not a form.");
  });
}
