export { getPosition } from "./get-position";
export { submitElection } from "./submit-election";
