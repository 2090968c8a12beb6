export { getIssueProgress, issueStatements } from "./issue-statements";
export { recordPayment, reversePayment } from "./payments";
export { answerStatementQuery, queryStatement } from "./queries";
