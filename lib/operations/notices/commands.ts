export { markInboxRead, markNoticeRead } from "./inbox";
