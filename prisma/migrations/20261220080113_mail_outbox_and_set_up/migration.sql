-- CreateEnum
CREATE TYPE "DeliveryStatus" AS ENUM ('waiting', 'sent', 'stopped');

-- AlterTable
ALTER TABLE "AccountLink" ADD COLUMN     "mailedHashes" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- AlterTable
ALTER TABLE "Installation" ADD COLUMN     "sellerEmail" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "sellerFacsimile" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Round" ADD COLUMN     "discardedAt" TIMESTAMPTZ(3);

-- CreateTable
CREATE TABLE "Delivery" (
    "id" TEXT NOT NULL,
    "sequence" SERIAL NOT NULL,
    "userId" TEXT NOT NULL,
    "noticeId" INTEGER,
    "linkHash" TEXT,
    "status" "DeliveryStatus" NOT NULL DEFAULT 'waiting',
    "failures" INTEGER NOT NULL DEFAULT 0,
    "notBefore" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "triedAt" TIMESTAMPTZ(3),
    "fault" TEXT,
    "reply" TEXT,

    CONSTRAINT "Delivery_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MailPause" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "failures" INTEGER NOT NULL,
    "until" TIMESTAMPTZ(3) NOT NULL,
    "reply" TEXT NOT NULL,

    CONSTRAINT "MailPause_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Delivery_status_failures_sequence_idx" ON "Delivery"("status", "failures", "sequence");

-- CreateIndex
CREATE INDEX "Delivery_userId_idx" ON "Delivery"("userId");

-- AddForeignKey
ALTER TABLE "Delivery" ADD CONSTRAINT "Delivery_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Delivery" ADD CONSTRAINT "Delivery_noticeId_fkey" FOREIGN KEY ("noticeId") REFERENCES "Notice"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Delivery" ADD CONSTRAINT "Delivery_linkHash_fkey" FOREIGN KEY ("linkHash") REFERENCES "AccountLink"("tokenHash") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Delivery" ADD CONSTRAINT "Delivery_of_one_thing" CHECK (num_nonnulls("noticeId", "linkHash") = 1);
ALTER TABLE "MailPause" ADD CONSTRAINT "MailPause_single_row" CHECK ("id" = 1);
ALTER TABLE "Round" ADD CONSTRAINT "Round_only_drafts_discarded" CHECK ("discardedAt" IS NULL OR "openedAt" IS NULL);

-- The first release dropped mail at any 5xx for a recipient, a refusal to relay included. The desk may now retry it.
INSERT INTO "Delivery" ("id", "userId", "noticeId", "status", "failures", "triedAt", "reply")
SELECT n."publicId" || '.' || u."id", u."id", n."id", 'stopped', 1, n."mailNotBefore", 'Refused before the upgrade. Its words were not kept.'
FROM "Notice" n
JOIN "User" u ON u."email" = ANY (string_to_array(substring(n."mailError" FROM '^The mail server refused (.*)\.$'), ', '))
WHERE n."mailStatus" = 'refused' AND u."deactivatedAt" IS NULL
ORDER BY n."id";
