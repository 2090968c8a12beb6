-- "Delivery" is kept for the delivery of power.
ALTER TYPE "DeliveryStatus" RENAME TO "OutboundMailStatus";
ALTER TABLE "Delivery" RENAME TO "OutboundMail";
ALTER SEQUENCE "Delivery_sequence_seq" RENAME TO "OutboundMail_sequence_seq";
ALTER INDEX "Delivery_status_failures_sequence_idx" RENAME TO "OutboundMail_status_failures_sequence_idx";
ALTER INDEX "Delivery_userId_idx" RENAME TO "OutboundMail_userId_idx";
ALTER TABLE "OutboundMail" RENAME CONSTRAINT "Delivery_pkey" TO "OutboundMail_pkey";
ALTER TABLE "OutboundMail" RENAME CONSTRAINT "Delivery_userId_fkey" TO "OutboundMail_userId_fkey";
ALTER TABLE "OutboundMail" RENAME CONSTRAINT "Delivery_noticeId_fkey" TO "OutboundMail_noticeId_fkey";
ALTER TABLE "OutboundMail" RENAME CONSTRAINT "Delivery_linkHash_fkey" TO "OutboundMail_linkHash_fkey";
ALTER TABLE "OutboundMail" RENAME CONSTRAINT "Delivery_of_one_thing" TO "OutboundMail_of_one_thing";
