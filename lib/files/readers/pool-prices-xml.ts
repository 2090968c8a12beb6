import { InputError } from "@/lib/exact/input-error";
import { isPeriodLength, MINUTE_MS } from "@/lib/settlement/periods";
import { checkLimit } from "../limits";
import { walkXml } from "../open/xml";
import { parseNumber } from "../parse/number";
import { quote } from "../parse/text";
import { isNoPrice } from "./pool-prices-columns";
import { IRISH_ZONE } from "./pool-prices-others";
import type { PriceSeries } from "./pool-prices-series";

type Fields = Map<string, string>;

interface Element {
  fields: Fields;
  place: string;
}

interface Period extends Element {
  points: Element[];
}

/** Why a series is not the Irish day-ahead price in euro, or null if it is. */
function otherSeries(fields: Fields): string | null {
  const zone = ["in_Domain.mRID", "out_Domain.mRID"]
    .map((name) => fields.get(name))
    .find((code) => code && code !== IRISH_ZONE);
  if (zone) return `prices of another bidding zone, ${quote(zone)} (Ireland’s is ${IRISH_ZONE})`;
  const contract = fields.get("contract_MarketAgreement.type") ?? "A01";
  if (contract !== "A01")
    return contract === "A07" ? "intraday prices" : `prices of contract type ${quote(contract)}`;
  if (Number(fields.get("classificationSequence_AttributeInstanceComponent.position") ?? 1) !== 1) {
    return "prices of a second auction";
  }
  const unit = `${fields.get("currency_Unit.name") ?? "EUR"}/${fields.get("price_Measure_Unit.name") ?? "MWH"}`;
  return unit.toUpperCase() === "EUR/MWH" ? null : `prices in ${quote(unit)}`;
}

function instantOf(text = ""): number {
  return /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?(Z|[+-]\d\d:\d\d)$/.test(text) ? Date.parse(text) : NaN;
}

/** Gives the number of prices that it stands for. Curve type A03 leaves out each point that repeats the one before. */
function addPeriod(
  { fields, place, points }: Period,
  repeats: boolean,
  series: PriceSeries,
  soFar: number,
): number {
  const { reading } = series;
  const resolution = fields.get("resolution") ?? "";
  const minutes = resolution === "PT1H" ? 60 : Number(/^PT(\d+)M$/.exec(resolution)?.[1]);
  const from = instantOf(fields.get("start"));
  const count = (instantOf(fields.get("end")) - from) / minutes / MINUTE_MS;
  if (!isPeriodLength(minutes)) {
    return (
      reading.problem(
        place,
        `the resolution is ${quote(resolution)}, where 15, 30 or 60 minutes are expected`,
      ) ?? 0
    );
  }
  if (!Number.isInteger(count) || count < 1) {
    return (
      reading.problem(
        place,
        "the period needs a start and an end, with their time zone, a whole number of points apart",
      ) ?? 0
    );
  }
  checkLimit("rows", soFar + count, reading.options.limits);

  const ordered = points
    .map((point) => ({ ...point, position: Number(point.fields.get("position")) }))
    .sort((a, b) => a.position - b.position);
  ordered.forEach(({ position, fields: point, place: at }, index) => {
    if (!Number.isInteger(position) || position < 1 || position > count) {
      return void reading.problem(
        at,
        `position ${quote(point.get("position") ?? "")} is not among the period’s ${count} points`,
      );
    }
    const text = point.get("price.amount") ?? "";
    const price = isNoPrice(text) ? { value: null } : parseNumber(text, { decimalMark: "point" });
    if ("problem" in price) return void reading.problem(at, `the price ${price.problem}`);
    const next = repeats ? Math.min(ordered[index + 1]?.position ?? Infinity, count + 1) : 0;
    for (let filled = position; filled < Math.max(next, position + 1); filled += 1) {
      series.add(at, from + (filled - 1) * minutes * MINUTE_MS, minutes, price.value);
    }
  });
  if (repeats ? ordered[0]?.position !== 1 : ordered.length < count) {
    reading.notice(`${place}: the period has points without a price, which stay missing.`);
  }
  return count;
}

/** ENTSO-E's price document, type A44. */
export function addXmlPrices(xml: string, series: PriceSeries): void {
  const document: Fields = new Map();
  const open: Fields[] = [document];
  let root = "";
  let periods: Period[] = [];
  let count = 0;
  walkXml(xml, {
    open(name, _attributes, line) {
      root ||= name;
      if (!["TimeSeries", "Period", "Point"].includes(name)) return;
      const element = { fields: new Map<string, string>(), place: `Line ${line}` };
      open.push(element.fields);
      if (name === "TimeSeries") periods = [];
      else if (name === "Period") periods.push({ ...element, points: [] });
      else periods.at(-1)?.points.push(element);
    },
    close(name, text) {
      if (!["TimeSeries", "Period", "Point"].includes(name)) return void open.at(-1)?.set(name, text.trim());
      const fields = open.pop() ?? document;
      if (name !== "TimeSeries" || document.get("type") !== "A44") return;
      const other = otherSeries(fields);
      if (other) return series.leaveOut(other);
      for (const period of periods)
        count += addPeriod(period, fields.get("curveType") === "A03", series, count);
    },
  });
  if (root === "Acknowledgement_MarketDocument") {
    throw InputError.at(
      "",
      `The file is ENTSO-E’s answer that it has no prices to give: ${quote(document.get("text") ?? "")}.`,
    );
  }
  if (document.get("type") !== "A44") {
    throw InputError.at(
      "",
      `The XML is not ENTSO-E’s price document (type A44). It is ${quote(`${document.get("type") ?? ""} ${root}`)}.`,
    );
  }
}
