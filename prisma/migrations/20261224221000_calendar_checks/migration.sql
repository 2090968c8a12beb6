-- Days, months, quarters and products are text, so the database must be told what they can be.

CREATE FUNCTION is_month(value text) RETURNS boolean LANGUAGE sql IMMUTABLE STRICT AS $$
  SELECT value ~ '^[12][0-9]{3}-(0[1-9]|1[0-2])$'
$$;

CREATE FUNCTION is_quarter(value text) RETURNS boolean LANGUAGE sql IMMUTABLE STRICT AS $$
  SELECT value ~ '^[12][0-9]{3}-Q[1-4]$'
$$;

CREATE FUNCTION is_day(value text) RETURNS boolean LANGUAGE sql IMMUTABLE STRICT AS $$
  SELECT CASE WHEN value ~ '^[12][0-9]{3}-(0[1-9]|1[0-2])-[0-3][0-9]$' THEN
    extract(day FROM make_date(left(value, 4)::int, substr(value, 6, 2)::int, 1) + right(value, 2)::int - 1) = right(value, 2)::int
  ELSE false END
$$;

ALTER TABLE "TradingDay" ADD CONSTRAINT "TradingDay_date_is_day" CHECK (is_day("date"));
ALTER TABLE "Election" ADD CONSTRAINT "Election_date_is_day" CHECK (is_day("date"));
ALTER TABLE "Trade" ADD CONSTRAINT "Trade_date_is_day" CHECK (is_day("date"));
ALTER TABLE "Pricing" ADD CONSTRAINT "Pricing_date_is_day" CHECK (is_day("date"));
ALTER TABLE "PriceApproval" ADD CONSTRAINT "PriceApproval_date_is_day" CHECK (is_day("date"));
ALTER TABLE "Quote" ADD CONSTRAINT "Quote_date_is_day" CHECK (is_day("date"));
ALTER TABLE "FormulaVersion" ADD CONSTRAINT "FormulaVersion_effectiveFrom_is_day" CHECK (is_day("effectiveFrom"));
ALTER TABLE "Participant" ADD CONSTRAINT "Participant_masterAgreementOn_is_day" CHECK (is_day("masterAgreementOn"));
ALTER TABLE "Participant" ADD CONSTRAINT "Participant_creditCoverOn_is_day" CHECK (is_day("creditCoverOn"));
ALTER TABLE "Participant" ADD CONSTRAINT "Participant_tradingMandateOn_is_day" CHECK (is_day("tradingMandateOn"));
ALTER TABLE "Participant" ADD CONSTRAINT "Participant_authorisedTradersOn_is_day" CHECK (is_day("authorisedTradersOn"));
ALTER TABLE "CoverEntry" ADD CONSTRAINT "CoverEntry_expiresOn_is_day" CHECK (is_day("expiresOn"));
ALTER TABLE "Correction" ADD CONSTRAINT "Correction_date_is_day" CHECK (is_day("date"));
ALTER TABLE "Amendment" ADD CONSTRAINT "Amendment_date_is_day" CHECK (is_day("date"));
ALTER TABLE "DraftElection" ADD CONSTRAINT "DraftElection_date_is_day" CHECK (is_day("date"));
ALTER TABLE "PoolPriceDay" ADD CONSTRAINT "PoolPriceDay_date_is_day" CHECK (is_day("date"));
ALTER TABLE "Statement" ADD CONSTRAINT "Statement_dueOn_is_day" CHECK (is_day("dueOn"));
ALTER TABLE "Payment" ADD CONSTRAINT "Payment_paidOn_is_day" CHECK (is_day("paidOn"));
ALTER TABLE "MarginRun" ADD CONSTRAINT "MarginRun_from_is_day" CHECK (is_day("from"));
ALTER TABLE "MarginCall" ADD CONSTRAINT "MarginCall_dueOn_is_day" CHECK (is_day("dueOn"));
ALTER TABLE "Upload" ADD CONSTRAINT "Upload_onlyDate_is_day" CHECK (is_day("onlyDate"));
ALTER TABLE "Report" ADD CONSTRAINT "Report_date_is_day" CHECK (CASE "kind" WHEN 'daily' THEN is_day("date") ELSE "date" = '' END);

ALTER TABLE "DeliveryMonth" ADD CONSTRAINT "DeliveryMonth_is_month" CHECK (is_month("month"));
ALTER TABLE "Statement" ADD CONSTRAINT "Statement_is_month" CHECK (is_month("month"));

ALTER TABLE "Trade"
  ADD CONSTRAINT "Trade_is_product" CHECK ("product" IN ('baseload', 'mid-merit', 'peak')),
  ADD CONSTRAINT "Trade_is_quarter" CHECK (is_quarter("quarter"));

ALTER TABLE "Quote" ADD CONSTRAINT "Quote_contract_fits_series" CHECK (CASE
  WHEN "series" IN ('gas', 'coal') THEN is_quarter("contract")
  WHEN "series" = 'carbon' THEN "contract" ~ '^[0-9]{4}-(0[1-9]|1[0-2])$'
  ELSE "contract" = '' END);
