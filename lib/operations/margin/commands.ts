export { issueMarginCalls, withdrawMarginCall } from "./calls";
export { returnSurplus } from "./return-surplus";
export { previewMargin, runMargin } from "./run-margin";
