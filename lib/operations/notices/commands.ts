export { markInboxRead } from "./inbox";
