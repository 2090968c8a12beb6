import { packActions, type SavedTagging } from "./periods";

// Invented, so that each rule shows: de minimis, acceptances summed, a tie in each stage and a negative price.
const ACTIONS = [
  ["Ashford CCGT", "1", "60", "24"],
  ["Brayton CCGT", "1", "45", "31.50"],
  ["Calder Hydro", "1", "30", "31.50"],
  ["Dunmore Coal", "1", "119.4", "48"],
  ["Dunmore Coal", "1", "0.6", "48"],
  ["Elmley Peaker", "1", "55", "95"],
  ["Fenwick Battery", "1", "0.4", "140"],
  ["Garth Pumped", "-1", "-85", "34"],
  ["Harlow CCGT", "-1", "-70", "18"],
  ["Irton Biomass", "-1", "-35", "18"],
  ["Jura Wind", "-1", "-50", "-12"],
];

export const EXAMPLE: SavedTagging = {
  dmat: "1",
  brl: "60",
  selected: 0,
  periods: [
    {
      actions: packActions(
        ACTIONS.map(([id, bidOfferPairId, volume, price]) => ({ id, bidOfferPairId, volume, price })),
      ),
    },
  ],
};
