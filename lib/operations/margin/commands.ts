export { issueMarginCalls, withdrawMarginCall } from "./calls";
export { previewMargin, runMargin } from "./run-margin";
