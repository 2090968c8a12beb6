export { checkRound } from "./check-round";
