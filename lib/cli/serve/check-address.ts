import { InputError } from "@/lib/exact/input-error";
import { config, isLoopback } from "@/lib/platform/config";
import { probePort } from "@/lib/platform/ports";
import { errorCode, SetupError } from "@/lib/platform/setup-error";

/** Anyone who can reach the sample can sign in as its administrator, so forgetting --live must not publish it. */
export function requireLoopback(): void {
  if (isLoopback(config().host)) return;
  throw InputError.at(
    "DC_DESK_HOST",
    "the sample round lets anyone sign in, so it is served on this machine only. Add --live for a real desk, or --share-sample to open the sample to the network.",
  );
}

export async function requireFreePort(): Promise<void> {
  const { port, host } = config();
  try {
    await probePort(port, host);
  } catch (cause) {
    const messages: Record<string, string> = {
      EADDRINUSE: `Port ${port} is already in use. Stop the program that has it, which may be another DC Desk, or set PORT to a free one.`,
      EACCES: `This user may not serve on port ${port}. Set PORT to 1024 or more.`,
      EADDRNOTAVAIL: `${host} is not an address of this machine. Check DC_DESK_HOST.`,
    };
    const code = errorCode(cause) ?? "unknown error";
    throw new SetupError(messages[code] ?? `Cannot serve on ${host}:${port} (${code}).`, { cause });
  }
}
