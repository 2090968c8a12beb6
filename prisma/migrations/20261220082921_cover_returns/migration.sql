-- AlterTable
ALTER TABLE "CoverEntry" ADD COLUMN     "returnsId" TEXT;

-- AddForeignKey
ALTER TABLE "CoverEntry" ADD CONSTRAINT "CoverEntry_returnsId_fkey" FOREIGN KEY ("returnsId") REFERENCES "CoverEntry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- A return is negative, and so its reversal is positive.
ALTER TABLE "CoverEntry"
  DROP CONSTRAINT "CoverEntry_sign",
  ADD CONSTRAINT "CoverEntry_sign" CHECK (CASE
    WHEN "returnsId" IS NOT NULL THEN "amountEur" < 0 AND "reversesId" IS NULL
    WHEN "reversesId" IS NULL THEN "amountEur" > 0
    ELSE "amountEur" <> 0 END);
