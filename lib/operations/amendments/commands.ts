export { proposeAmendment } from "./propose-amendment";
export { agreeAmendment, declineAmendment, withdrawAmendment } from "./settle-amendment";
