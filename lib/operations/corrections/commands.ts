export { backdateCover } from "./backdate-cover";
export { correctCover, reverseCover } from "./mistaken-cover";
export { correctFormulae } from "./correct-formulae";
export { replaceElection, withdrawElection } from "./keyed-forms";
export { dropProposal } from "./drop-proposal";
export { reissueLetters } from "./reissue-letters";
export { liftSuspension, retireSupplier, suspendSupplier } from "./suspensions";
