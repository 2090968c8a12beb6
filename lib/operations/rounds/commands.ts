export { addTradingDay } from "./add-trading-day";
export { computeBaseline } from "./compute-baseline";
export { discardRound } from "./discard-round";
export { openRound } from "./open-round";
export { rebaseline } from "./rebaseline";
export { removeTradingDay } from "./remove-trading-day";
export { createRound, updateRound } from "./save-round";
export { setDeliveryTerms } from "./set-delivery-terms";
export { resumeWindow, suspendWindow } from "./suspend-window";
