import type { ReactElement, ReactNode } from "react";
import { Working } from "./working";

const GLOSSARY = {
  ESTSEM:
    "The estimated price of a product and quarter in the Single Electricity Market, in €/MWh, which the regulators' formulae give from a day's fuel, carbon and exchange rates. It is the strike price of that day's trades (sections 5.1 and 6.3).",
  "Strike price":
    "The fixed price of a Contract for Differences, in €/MWh. During delivery, one party pays the other the gap between it and the market price. It comes from the closing prices of the trading day, so it is known only that evening (section 5.1).",
  Eligibility:
    "The MW of each product and quarter that the regulators entitle a supplier to buy. In the initial window, an election is a percentage of it (section 4).",
  "Credit cover":
    "Letters of credit or cash lodged with the seller. Each trade uses a share of its value at baseline prices, and an election that needs more than remains is scaled back (section 8).",
  "Baseline price":
    "A price fixed before the window opens and used only to work out credit cover. It is not the price of a trade (section 8).",
  Pool: "The MW of a product and quarter left unsubscribed after the initial window. In the supplemental window, an election is a percentage of it (section 7).",
  "Pro-rating":
    "When a supplemental day's valid elections ask for more than is left, each is scaled down in proportion (section 7.2).",
  "New entrant":
    "A newly licensed supplier, affiliated with no market participant. It may elect only in the supplemental window, up to its entitlement (section 7).",
  "Audit hash":
    "A fingerprint of the round's whole log up to that moment. Keep it: if the log were rewritten later, this fingerprint would no longer be in it.",
};

/** A term of the Subscription Rules that opens its meaning. */
export function Term({
  name,
  children,
}: {
  name: keyof typeof GLOSSARY;
  children?: ReactNode;
}): ReactElement {
  return (
    <Working figure={children ?? name} title={name}>
      <p>{GLOSSARY[name]}</p>
    </Working>
  );
}
