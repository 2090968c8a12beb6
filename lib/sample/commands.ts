export { enterSampleQuotes, moveSampleClock, resetSample } from "./controls";
