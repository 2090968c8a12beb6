export { correctPoolPrice, withdrawPoolPrices } from "./save-pool-prices";
