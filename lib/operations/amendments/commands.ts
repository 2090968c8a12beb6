export { correctEligibility } from "./correct-eligibility";
export { proposeAmendment } from "./propose-amendment";
export { agreeAmendment, attachAgreement, declineAmendment, withdrawAmendment } from "./settle-amendment";
