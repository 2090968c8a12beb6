export { calcGiltCalendar } from "./calendar";
export { calcGiltEdsp } from "./edsp";
export { calcGiltInvoice } from "./invoice";
export { calcGiltFactor } from "./price-factor";
