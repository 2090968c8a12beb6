export { acceptLetters } from "./accept-letters";
export { confirmDay } from "./confirm-day";
export { answerCorrection, askCorrection } from "./corrections";
export { getLetterProgress } from "./read-letters";
export { remindLetters } from "./remind-letters";
