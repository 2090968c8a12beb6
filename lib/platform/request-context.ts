import { AsyncLocalStorage } from "node:async_hooks";
import { randomUUID } from "node:crypto";

// Next loads a module once for each of its bundles, and they must all see the same store.
const shared = globalThis as { dcDeskRequestId?: AsyncLocalStorage<string>; dcDeskArrivalHeader?: string };

/** The id of the request being served, which every log line written for it carries. */
export const requestIdStore = (shared.dcDeskRequestId ??= new AsyncLocalStorage<string>());

/** The header in which the server notes when a request's first bytes came. Its name is secret, so no client can set it. */
export const ARRIVAL_HEADER = (shared.dcDeskArrivalHeader ??= `x-arrived-${randomUUID()}`);
