export { approvePrices } from "./approve-prices";
export { publishFormulae } from "./publish-formulae";
export { saveQuotes } from "./save-quotes";
