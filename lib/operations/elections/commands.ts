export { saveDraft } from "./drafts";
export { submitElection } from "./submit-election";
export { keyElection } from "./key-election";
