-- What the Prisma schema cannot say.

ALTER TABLE "Installation"
  ADD CONSTRAINT "Installation_single_row" CHECK ("id" = 1),
  ADD CONSTRAINT "Installation_real_clock_when_live" CHECK ("mode" = 'sample' OR "clockOffsetMs" = 0);
ALTER TABLE "User"
  ADD CONSTRAINT "User_supplier_matches_role" CHECK (("role" IN ('trader', 'viewer')) = ("supplierId" IS NOT NULL));
ALTER TABLE "CoverEntry"
  ADD CONSTRAINT "CoverEntry_sign" CHECK (CASE WHEN "reversesId" IS NULL THEN "amountEur" > 0 ELSE "amountEur" < 0 END),
  ADD CONSTRAINT "CoverEntry_not_backdated" CHECK ("countsFrom" >= GREATEST("lodgedAt", "recordedAt"));
ALTER TABLE "Trade"
  ADD CONSTRAINT "Trade_has_volume" CHECK ("percent" > 0 AND "percent" <= 100 AND "mw" > 0 AND "coverEur" >= 0);

CREATE UNIQUE INDEX "Election_one_standing" ON "Election" ("roundId", "supplierId", "date") WHERE "refusal" IS NULL;
CREATE UNIQUE INDEX "Letter_one_current" ON "Letter" ("tradeId") WHERE "supersededAt" IS NULL;
CREATE UNIQUE INDEX "Quote_one_current" ON "Quote" ("date", "series", "contract") WHERE "supersededAt" IS NULL;
CREATE INDEX "Letter_undrawn" ON "Letter" ("number") WHERE "pdf" IS NULL;

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on "%" is refused: these records are never rewritten', TG_OP, TG_TABLE_NAME;
END $$;

-- Only the reset of a sample database may empty a table.
CREATE FUNCTION refuse_truncate_when_live() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT 1 FROM "Installation" WHERE "mode" = 'live') THEN
    RAISE EXCEPTION 'TRUNCATE on "%" is refused: these records are never rewritten', TG_TABLE_NAME;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER "keep" BEFORE UPDATE OF "mode" OR DELETE ON "Installation" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "AuditEntry" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep_all" BEFORE TRUNCATE ON "AuditEntry" EXECUTE FUNCTION refuse_truncate_when_live();
CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "StoredFile" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "Eligibility" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "CoverEntry" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "FormulaVersion" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "Pricing" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE ON "Trade" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE OF "date", "series", "contract", "settle", "bid", "ask" OR DELETE ON "Quote"
  FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep"
  BEFORE UPDATE OF "roundId", "supplierId", "date", "receivedAt", "percent", "bar", "eligibilityVersion", "auditHash" OR DELETE
  ON "Election" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE OF "tradeId", "pricingId", "strikeEur", "document", "issuedAt" OR DELETE ON "Letter"
  FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep_pdf" BEFORE UPDATE OF "pdf" ON "Letter"
  FOR EACH ROW WHEN (OLD."pdf" IS NOT NULL) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "Report" FOR EACH ROW EXECUTE FUNCTION refuse_change();

-- A stored upload is kept with its originals. Only one that was never stored may be changed or cleared away.
CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "Upload"
  FOR EACH ROW WHEN (OLD."storedAt" IS NOT NULL) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE OF "uploadId", "name", "sha256", "content" ON "UploadFile"
  FOR EACH ROW EXECUTE FUNCTION refuse_change();

-- Deactivation revokes a person's API tokens for good, so that reactivating the person revives none.
CREATE FUNCTION revoke_api_tokens() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE "ApiToken" SET "revokedAt" = now() WHERE "userId" = NEW."id" AND "revokedAt" IS NULL;
  RETURN NULL;
END $$;

CREATE TRIGGER "revoke_api_tokens" AFTER UPDATE OF "deactivatedAt" ON "User"
  FOR EACH ROW WHEN (NEW."deactivatedAt" IS NOT NULL) EXECUTE FUNCTION revoke_api_tokens();
