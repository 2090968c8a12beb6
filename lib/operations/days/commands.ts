export { closeDay } from "./close-day";
export { publishPool } from "./publish-pool";
export { reopenDay } from "./reopen-day";
