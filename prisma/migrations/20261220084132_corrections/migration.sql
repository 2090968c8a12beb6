-- CreateEnum
CREATE TYPE "AmendmentStatus" AS ENUM ('proposed', 'agreed', 'declined', 'withdrawn');

-- AlterTable
ALTER TABLE "CoverEntry" ADD COLUMN     "expiresOn" TEXT;

-- AlterTable
ALTER TABLE "Election" ADD COLUMN     "follows" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "withdrawn" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Eligibility" ADD COLUMN     "isCorrection" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "FormulaVersion" ADD COLUMN     "corrects" INTEGER;

-- AlterTable
ALTER TABLE "Supplier" ADD COLUMN     "retiredAt" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "Trade" ADD COLUMN     "decided" JSONB,
ALTER COLUMN "electionReference" DROP NOT NULL;

-- CreateTable
CREATE TABLE "Correction" (
    "id" TEXT NOT NULL,
    "sequence" SERIAL NOT NULL,
    "roundId" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "supplierId" TEXT,
    "date" TEXT,
    "summary" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "madeBy" TEXT NOT NULL,
    "approvedBy" TEXT,
    "madeAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Correction_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Proposal" (
    "id" TEXT NOT NULL,
    "roundId" TEXT NOT NULL,
    "command" TEXT NOT NULL,
    "input" JSONB NOT NULL,
    "inputHash" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "proposedById" TEXT NOT NULL,
    "proposedBy" TEXT NOT NULL,
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Proposal_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CoverBackdating" (
    "entryId" TEXT NOT NULL,

    CONSTRAINT "CoverBackdating_pkey" PRIMARY KEY ("entryId")
);

-- CreateTable
CREATE TABLE "SupplierSuspension" (
    "id" TEXT NOT NULL,
    "roundId" TEXT NOT NULL,
    "supplierId" TEXT NOT NULL,
    "from" TIMESTAMPTZ(3) NOT NULL,
    "until" TIMESTAMPTZ(3),
    "reason" TEXT NOT NULL,

    CONSTRAINT "SupplierSuspension_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Amendment" (
    "id" TEXT NOT NULL,
    "roundId" TEXT NOT NULL,
    "supplierId" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "percent" JSONB NOT NULL,
    "reason" TEXT NOT NULL,
    "proposedBy" TEXT NOT NULL,
    "approvedBy" TEXT,
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,
    "status" "AmendmentStatus" NOT NULL DEFAULT 'proposed',
    "settledBy" TEXT,
    "settledAt" TIMESTAMPTZ(3),
    "note" TEXT,
    "agreementId" TEXT,
    "changes" JSONB NOT NULL DEFAULT '[]',
    "lines" JSONB NOT NULL DEFAULT '[]',

    CONSTRAINT "Amendment_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Correction_roundId_supplierId_idx" ON "Correction"("roundId", "supplierId");

-- CreateIndex
CREATE UNIQUE INDEX "Proposal_roundId_command_inputHash_key" ON "Proposal"("roundId", "command", "inputHash");

-- CreateIndex
CREATE INDEX "SupplierSuspension_roundId_supplierId_idx" ON "SupplierSuspension"("roundId", "supplierId");

-- CreateIndex
CREATE INDEX "Amendment_roundId_supplierId_idx" ON "Amendment"("roundId", "supplierId");

-- CreateIndex
CREATE INDEX "Amendment_status_idx" ON "Amendment"("status");

-- AddForeignKey
ALTER TABLE "Correction" ADD CONSTRAINT "Correction_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Proposal" ADD CONSTRAINT "Proposal_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CoverBackdating" ADD CONSTRAINT "CoverBackdating_entryId_fkey" FOREIGN KEY ("entryId") REFERENCES "CoverEntry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SupplierSuspension" ADD CONSTRAINT "SupplierSuspension_roundId_supplierId_fkey" FOREIGN KEY ("roundId", "supplierId") REFERENCES "Participant"("roundId", "supplierId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Amendment" ADD CONSTRAINT "Amendment_roundId_supplierId_fkey" FOREIGN KEY ("roundId", "supplierId") REFERENCES "Participant"("roundId", "supplierId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Amendment" ADD CONSTRAINT "Amendment_agreementId_fkey" FOREIGN KEY ("agreementId") REFERENCES "StoredFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "Correction" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "CoverBackdating" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "Amendment"
  FOR EACH ROW WHEN (OLD."status" <> 'proposed') EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "SupplierSuspension"
  FOR EACH ROW WHEN (OLD."until" IS NOT NULL) EXECUTE FUNCTION refuse_change();
CREATE UNIQUE INDEX "Amendment_one_proposed" ON "Amendment" ("roundId", "supplierId", "date") WHERE "status" = 'proposed';

CREATE TRIGGER "keep_follows" BEFORE UPDATE OF "follows" ON "Election" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep_withdrawn" BEFORE UPDATE OF "withdrawn" ON "Election"
  FOR EACH ROW WHEN (OLD."withdrawn" OR OLD."channel" IN ('web', 'api')) EXECUTE FUNCTION refuse_change();

-- Only an amendment changes a trade. It keeps what was decided, and may bring the figures to zero.
DROP TRIGGER "keep" ON "Trade";
CREATE TRIGGER "keep" BEFORE UPDATE OF "id", "roundId", "supplierId", "date", "window", "electionReference", "product", "quarter"
  ON "Trade" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep_decided" BEFORE UPDATE ON "Trade"
  FOR EACH ROW WHEN (NEW."decided" IS NULL OR NEW."decided" <> OLD."decided") EXECUTE FUNCTION refuse_change();
ALTER TABLE "Trade"
  DROP CONSTRAINT "Trade_has_volume",
  ADD CONSTRAINT "Trade_has_volume" CHECK (
    "percent" > 0 AND "percent" <= 100 AND "mw" > 0 AND "coverEur" >= 0
    OR "decided" IS NOT NULL AND "percent" = 0 AND "mw" = 0 AND "mwh" = 0 AND "coverEur" = 0
  ),
  ADD CONSTRAINT "Trade_has_origin" CHECK ("electionReference" IS NOT NULL OR "decided" IS NOT NULL);
