import { beforeAll, expect, test } from "vitest";
import { db } from "@/lib/platform/db";
import { tradedRound } from "@/test/support/delivery";
import { baseload } from "@/test/support/scenario";
import { loadRound } from "../rounds/load-round";

let roundId: string;
beforeAll(async () => {
  ({ roundId } = await tradedRound({ A: {} }, baseload("10")));
});

test.each(["31/02/2011", "2011-02-31", "2011-02-29", "2011-13-01", "2011-06-00", "2011-6-1", ""])(
  "the database refuses %j as a day",
  async (date) => {
    await expect(db().tradingDay.create({ data: { roundId, date, window: "initial" } })).rejects.toThrow(
      "TradingDay_date_is_day",
    );
  },
);

test("the database takes a leap day, and refuses an unknown product, quarter or month", async () => {
  await db().tradingDay.create({ data: { roundId, date: "2012-02-29", window: "initial" } });
  const { decided, ...trade } = await db().trade.findFirstOrThrow();
  const copy = (change: object) => db().trade.create({ data: { ...trade, id: "copy", ...change } });
  await expect(copy({ product: "off-peak" })).rejects.toThrow("Trade_is_product");
  await expect(copy({ quarter: "Q4 2011" })).rejects.toThrow("Trade_is_quarter");
  await expect(db().deliveryMonth.create({ data: { roundId, month: "2011-13" } })).rejects.toThrow(
    "DeliveryMonth_is_month",
  );
});

test("damaged JSON is named, and never used", async () => {
  await db().$executeRaw`UPDATE "Round" SET "terms" = jsonb_set("terms", '{coverPercent}', '15')`;
  await expect(loadRound(db(), roundId)).rejects.toThrow(
    'The database holds damaged terms, at "coverPercent"',
  );
});
