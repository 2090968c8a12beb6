import { dec } from "@/lib/exact/decimal";
import { packActions, type Period, type SavedTagging } from "./periods";
import { withOpenedPrice } from "./price-rows";

// Invented, so that each rule shows: de minimis, acceptances summed, ties, a negative price and flags.
const ACTIONS: [id: string, pair: string, volume: string, price: string, soFlag?: boolean][] = [
  ["Ashford CCGT", "1", "60", "24"],
  ["Brayton CCGT", "1", "45", "31.50"],
  ["Calder Hydro", "1", "30", "31.50"],
  ["Dunmore Coal", "1", "119.94", "48"],
  ["Dunmore Coal", "1", "0.06", "48"],
  ["Elmley Peaker", "1", "55", "95", true],
  ["Fenwick Battery", "1", "0.04", "140"],
  ["Garth Pumped", "-1", "-85", "34"],
  ["Harlow CCGT", "-1", "-70", "18"],
  ["Irton Biomass", "-1", "-35", "18"],
  ["Jura Wind", "-1", "-50", "-12", true],
];

/** Demand at the start of each hour, in per cent of midnight's. In the evening the flagged peaker is repriced. */
const DEMAND = [
  100, 88, 74, 62, 56, 66, 92, 118, 128, 116, 102, 90, 72, 64, 70, 96, 132, 160, 172, 150, 128, 114, 106, 102,
];

function halfHour(index: number): Period {
  const [from = 100, to = 100] = DEMAND.slice(Math.floor(index / 2));
  const percent = index % 2 === 0 ? from : (from + to) / 2;
  const scaled = (figure: string, by: number): string =>
    dec(figure).times(by).div(100).toDecimalPlaces(2).toFixed();
  const actions = ACTIONS.map(([id, bidOfferPairId, volume, price, soFlag]) => ({
    id,
    bidOfferPairId,
    volume: scaled(volume, volume.startsWith("-") ? 200 - percent : percent),
    price: percent === 100 ? price : scaled(price, percent),
    soFlag,
  }));
  return withOpenedPrice({
    settlementPeriod: index + 1,
    marketPrice: scaled("35", percent),
    actions: packActions(actions),
  });
}

export const EXAMPLE: SavedTagging = {
  rules: "today",
  dmat: "0.1",
  brl: "60",
  par: "",
  rpar: "",
  selected: 0,
  periods: Array.from({ length: 48 }, (_, index) => halfHour(index)),
};
