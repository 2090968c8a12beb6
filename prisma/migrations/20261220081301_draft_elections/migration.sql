-- CreateTable
CREATE TABLE "DraftElection" (
    "roundId" TEXT NOT NULL,
    "supplierId" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "date" TEXT NOT NULL,
    "percent" JSONB NOT NULL,
    "savedBy" TEXT NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "DraftElection_pkey" PRIMARY KEY ("roundId","supplierId")
);

-- AddForeignKey
ALTER TABLE "DraftElection" ADD CONSTRAINT "DraftElection_roundId_supplierId_fkey" FOREIGN KEY ("roundId", "supplierId") REFERENCES "Participant"("roundId", "supplierId") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "DraftElection" ADD CONSTRAINT "DraftElection_version_counts_saves" CHECK ("version" >= 1);
