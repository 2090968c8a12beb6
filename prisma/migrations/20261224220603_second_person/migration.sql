-- AlterTable
ALTER TABLE "Amendment" ADD COLUMN     "eligibility" JSONB;

-- AlterTable
ALTER TABLE "CoverEntry" ADD COLUMN     "confirmedDays" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "correctsId" TEXT;

-- AlterTable
ALTER TABLE "Election" ADD COLUMN     "withdrawalReason" TEXT,
ADD COLUMN     "withdrawnAt" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "Eligibility" ADD COLUMN     "afterPool" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "confirmedDays" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- AlterTable
ALTER TABLE "FormulaVersion" ADD COLUMN     "approvedBy" TEXT,
ADD COLUMN     "authorId" TEXT;

-- AlterTable
ALTER TABLE "Notice" ADD COLUMN     "isWithheld" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "PriceApproval" DROP CONSTRAINT "PriceApproval_pkey",
ADD COLUMN     "approvedById" TEXT,
ADD COLUMN     "id" TEXT NOT NULL DEFAULT gen_random_uuid(),
ADD COLUMN     "inputIds" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD CONSTRAINT "PriceApproval_pkey" PRIMARY KEY ("id");

-- AlterTable
ALTER TABLE "Quote" ADD COLUMN     "withdrawnById" TEXT;

-- CreateTable
CREATE TABLE "CommandAnswer" (
    "actorId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "inputHash" TEXT NOT NULL,
    "answer" JSONB NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "CommandAnswer_pkey" PRIMARY KEY ("actorId","key")
);

-- CreateIndex
CREATE UNIQUE INDEX "CoverEntry_correctsId_key" ON "CoverEntry"("correctsId");

-- CreateIndex
CREATE INDEX "PriceApproval_roundId_idx" ON "PriceApproval"("roundId");

-- AddForeignKey
ALTER TABLE "CoverEntry" ADD CONSTRAINT "CoverEntry_correctsId_fkey" FOREIGN KEY ("correctsId") REFERENCES "CoverEntry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "PriceApproval" ALTER COLUMN "id" DROP DEFAULT;
CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "PriceApproval" FOR EACH ROW EXECUTE FUNCTION refuse_change();

-- A corrected amount counts from when the mistyped one did.
ALTER TABLE "CoverEntry"
  DROP CONSTRAINT "CoverEntry_not_backdated",
  ADD CONSTRAINT "CoverEntry_not_backdated"
    CHECK ("countsFrom" >= "lodgedAt" AND ("countsFrom" >= "recordedAt" OR "correctsId" IS NOT NULL));

-- Until now, only the logs said who had published formulae or withdrawn a quote.
ALTER TABLE "FormulaVersion" DISABLE TRIGGER "keep";
UPDATE "FormulaVersion" f SET "authorId" = coalesce(e."data"::jsonb ->> 'authorId', e."actorId")
FROM "AuditEntry" e
WHERE e."chain" = f."roundId" AND e."action" = 'formulae.published' AND e."data"::jsonb -> 'version' = to_jsonb(f."version");
ALTER TABLE "FormulaVersion" ENABLE TRIGGER "keep";

UPDATE "Quote" q SET "withdrawnById" = (
  SELECT e."actorId" FROM "AuditEntry" e
  WHERE e."chain" = 'desk' AND e."action" = 'quotes.saved' AND e."data"::jsonb -> 'quotes' @>
    jsonb_build_array(jsonb_build_object('date', q."date", 'series', q."series", 'contract', q."contract"))
  ORDER BY e."sequence" DESC LIMIT 1
)
WHERE q."supersededAt" IS NOT NULL AND NOT EXISTS (
  SELECT FROM "Quote" later
  WHERE (later."date", later."series", later."contract") = (q."date", q."series", q."contract") AND later."id" > q."id"
);

-- Forms that are already withdrawn are kept from their suppliers too.
UPDATE "Election" e SET "withdrawnAt" = c."madeAt", "withdrawalReason" = c."reason"
FROM "Correction" c
WHERE e."withdrawn" AND c."roundId" = e."roundId" AND starts_with(c."summary", 'Form ' || e."reference" || ',');

UPDATE "Notice" n SET "isWithheld" = true
FROM "Election" e
WHERE e."withdrawn" AND n."audience" = e."supplierId" AND n."link" = '/elections/' || e."reference";
