import { dec } from "@/lib/exact/decimal";
import { walkXml } from "../open/xml";
import { parseDate } from "../parse/date";
import { parseNumber } from "../parse/number";
import { isBlank, quote } from "../parse/text";
import { referenceCurrency, type FxRates, type SeriesKey } from "./fx-rates";

interface Observation {
  time?: string;
  value?: string;
  line: number;
}

function addObservation(
  rates: FxRates,
  series: SeriesKey,
  { time = "", value = "", line }: Observation,
): void {
  const currency = referenceCurrency(series);
  // SDMX marks a day without a rate as NaN.
  if (!currency || isBlank(value) || value === "NaN") return;
  const place = `Line ${line}`;
  const { reading } = rates;
  const { "day-first": date, "month-first": other } = parseDate(time);
  const rate = parseNumber(value);
  if (!date || date !== other) reading.problem(place, `${quote(time)} is not a date, such as 2011-06-27`);
  else if ("problem" in rate) reading.problem(place, `the ${currency} rate ${rate.problem}`);
  else if (dec(rate.value).lte(0)) reading.problem(place, `the ${currency} rate must be above zero`);
  else rates.add(date, currency, rate.value, place);
}

/** The ECB's own daily and history XML, and SDMX 2.0 and 2.1 in both the compact and the generic form. */
export function addXmlRates(xml: string, rates: FxRates): void {
  let series: SeriesKey = {};
  let observation: Observation = { line: 1 };
  const cubeTimes: (string | undefined)[] = [];
  walkXml(xml, {
    open(name, attributes, line) {
      if (name === "Cube") {
        const time = attributes.time ?? cubeTimes.at(-1);
        cubeTimes.push(time);
        addObservation(rates, { CURRENCY: attributes.currency }, { time, value: attributes.rate, line });
      } else if (name === "Series") series = { ...attributes };
      else if (name === "Value") series[attributes.id ?? attributes.concept ?? ""] = attributes.value;
      else if (name === "Obs") {
        observation = { time: attributes.TIME_PERIOD, value: attributes.OBS_VALUE, line };
        if (attributes.CURRENCY) series = { ...attributes };
      } else if (name === "ObsDimension") observation.time = attributes.value;
      else if (name === "ObsValue") observation.value = attributes.value;
    },
    close(name, text) {
      if (name === "Cube") cubeTimes.pop();
      else if (name === "Time") observation.time = text;
      else if (name === "Obs")
        addObservation(rates, series, { ...observation, time: observation.time ?? series.TIME_PERIOD });
    },
  });
}
