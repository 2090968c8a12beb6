export { saveDraft } from "./drafts";
export { submitElection } from "./submit-election";
