export { approvePrices } from "./approve-prices";
export { publishFormulae } from "./publish-formulae";
export { saveTypedQuotes } from "./save-quotes";
