export { addTradingDay } from "./add-trading-day";
export { computeBaseline } from "./compute-baseline";
export { openRound } from "./open-round";
export { rebaseline } from "./rebaseline";
export { createRound, updateRound } from "./save-round";
export { resumeWindow, suspendWindow } from "./suspend-window";
