export { submitElection } from "./submit-election";
