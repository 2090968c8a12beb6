import { AsyncLocalStorage } from "node:async_hooks";

// Next loads a module once for each of its bundles, and they must all see the same store.
const shared = globalThis as { dcDeskRequestId?: AsyncLocalStorage<string> };

/** The id of the request being served, which every log line written for it carries. */
export const requestIdStore = (shared.dcDeskRequestId ??= new AsyncLocalStorage<string>());

/** Names the header in which the front gives the time of a request's last byte. `dc-desk start` sets it. */
export const STAMP_SETTING = "DC_DESK_STAMP_HEADER";
