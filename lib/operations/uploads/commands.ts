export { answerUpload } from "./answer-upload";
export { fetchRates } from "./fetch-rates";
export { getUpload } from "./get-upload";
export { storeUpload } from "./store-upload";
