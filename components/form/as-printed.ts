const PRINTED = /^([-+]?)([€£$]?)([1-9]\d{0,2}(?:,\d{3})+|\d+)(\.\d+)?\s?(%|MWh|MW|\/MWh)?$/;

/** Prices, rates, shares and MW are often written to three places, and rarely reach a thousand. */
const SMALL_UNIT =
  /%|percent|\bMW\b|\/|\bper\b|price|rate|bid|ask|settle|coefficient|constant|gas|coal|carbon/i;

/**
 * A number as the app prints it, such as €5,000,000.00 or 12.500 MW, as a plain decimal. `unit` is the field's
 * unit, or a label that names it. Anything else stays as typed, so that the field's own check names the fault:
 * another field's unit, or 12,500 where the comma may well be a decimal one.
 */
export function asPrinted<Typed>(typed: Typed, unit: string): Typed | string {
  const match = typeof typed === "string" ? PRINTED.exec(typed.trim().replace("−", "-")) : null;
  if (!match) return typed;
  const [, sign = "", currency = "", whole = "", fraction = "", suffix = ""] = match;
  const hasOwnUnit = unit.includes(currency) && (suffix === "" || new RegExp(`${suffix}(?!h)`).test(unit));
  const isAmbiguous = /^\d+,\d+$/.test(whole + fraction) && SMALL_UNIT.test(unit);
  return hasOwnUnit && !isAmbiguous ? sign + whole.replaceAll(",", "") + fraction : typed;
}
