-- AlterEnum
ALTER TYPE "UploadKind" ADD VALUE 'pool_prices';

-- CreateTable
CREATE TABLE "PoolPriceDay" (
    "date" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "periods" JSONB NOT NULL,
    "complete" BOOLEAN NOT NULL,
    "source" TEXT NOT NULL,
    "recordedBy" TEXT NOT NULL,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,
    "supersededAt" TIMESTAMPTZ(3),

    CONSTRAINT "PoolPriceDay_pkey" PRIMARY KEY ("date","version")
);

-- CreateTable
CREATE TABLE "DeliveryMonth" (
    "roundId" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "request" JSONB,
    "refusal" TEXT,
    "issuedAt" TIMESTAMPTZ(3),
    "stale" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "DeliveryMonth_pkey" PRIMARY KEY ("roundId","month")
);

-- CreateTable
CREATE TABLE "Statement" (
    "number" TEXT NOT NULL,
    "roundId" TEXT NOT NULL,
    "supplierId" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "figures" JSONB NOT NULL,
    "netEur" DECIMAL(30,2) NOT NULL,
    "heading" JSONB NOT NULL,
    "reason" TEXT,
    "issuedAt" TIMESTAMPTZ(3) NOT NULL,
    "dueOn" TEXT NOT NULL,
    "supersededAt" TIMESTAMPTZ(3),
    "pdf" BYTEA,

    CONSTRAINT "Statement_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "Payment" (
    "id" TEXT NOT NULL,
    "statementNumber" TEXT NOT NULL,
    "amountEur" DECIMAL(18,2) NOT NULL,
    "paidOn" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,
    "reversesId" TEXT,
    "reason" TEXT,

    CONSTRAINT "Payment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "StatementQuery" (
    "id" TEXT NOT NULL,
    "statementNumber" TEXT NOT NULL,
    "message" TEXT NOT NULL,
    "askedBy" TEXT NOT NULL,
    "askedAt" TIMESTAMPTZ(3) NOT NULL,
    "answer" TEXT,
    "answeredBy" TEXT,
    "answeredAt" TIMESTAMPTZ(3),

    CONSTRAINT "StatementQuery_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MarginRun" (
    "roundId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "runAt" TIMESTAMPTZ(3) NOT NULL,
    "from" TEXT NOT NULL,
    "estsem" JSONB NOT NULL,
    "typed" JSONB NOT NULL,
    "quoted" JSONB,
    "totals" JSONB NOT NULL,

    CONSTRAINT "MarginRun_pkey" PRIMARY KEY ("roundId","number")
);

-- CreateTable
CREATE TABLE "MarginPosition" (
    "roundId" TEXT NOT NULL,
    "runNumber" INTEGER NOT NULL,
    "supplierId" TEXT NOT NULL,
    "figures" JSONB NOT NULL,

    CONSTRAINT "MarginPosition_pkey" PRIMARY KEY ("roundId","runNumber","supplierId")
);

-- CreateTable
CREATE TABLE "MarginCall" (
    "number" TEXT NOT NULL,
    "roundId" TEXT NOT NULL,
    "runNumber" INTEGER NOT NULL,
    "supplierId" TEXT NOT NULL,
    "amountEur" DECIMAL(30,2) NOT NULL,
    "requiredEur" DECIMAL(30,2) NOT NULL,
    "issuedAt" TIMESTAMPTZ(3) NOT NULL,
    "dueOn" TEXT NOT NULL,
    "withdrawnAt" TIMESTAMPTZ(3),
    "reason" TEXT,

    CONSTRAINT "MarginCall_pkey" PRIMARY KEY ("number")
);

-- CreateIndex
CREATE INDEX "Statement_supplierId_month_idx" ON "Statement"("supplierId", "month");

-- CreateIndex
CREATE UNIQUE INDEX "Statement_roundId_month_supplierId_version_key" ON "Statement"("roundId", "month", "supplierId", "version");

-- CreateIndex
CREATE UNIQUE INDEX "Payment_reversesId_key" ON "Payment"("reversesId");

-- CreateIndex
CREATE INDEX "Payment_statementNumber_idx" ON "Payment"("statementNumber");

-- CreateIndex
CREATE INDEX "StatementQuery_statementNumber_idx" ON "StatementQuery"("statementNumber");

-- CreateIndex
CREATE INDEX "StatementQuery_answeredAt_idx" ON "StatementQuery"("answeredAt");

-- CreateIndex
CREATE UNIQUE INDEX "MarginCall_roundId_runNumber_supplierId_key" ON "MarginCall"("roundId", "runNumber", "supplierId");

-- AddForeignKey
ALTER TABLE "DeliveryMonth" ADD CONSTRAINT "DeliveryMonth_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Statement" ADD CONSTRAINT "Statement_roundId_supplierId_fkey" FOREIGN KEY ("roundId", "supplierId") REFERENCES "Participant"("roundId", "supplierId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Payment" ADD CONSTRAINT "Payment_statementNumber_fkey" FOREIGN KEY ("statementNumber") REFERENCES "Statement"("number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Payment" ADD CONSTRAINT "Payment_reversesId_fkey" FOREIGN KEY ("reversesId") REFERENCES "Payment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StatementQuery" ADD CONSTRAINT "StatementQuery_statementNumber_fkey" FOREIGN KEY ("statementNumber") REFERENCES "Statement"("number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MarginRun" ADD CONSTRAINT "MarginRun_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MarginPosition" ADD CONSTRAINT "MarginPosition_roundId_runNumber_fkey" FOREIGN KEY ("roundId", "runNumber") REFERENCES "MarginRun"("roundId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MarginPosition" ADD CONSTRAINT "MarginPosition_roundId_supplierId_fkey" FOREIGN KEY ("roundId", "supplierId") REFERENCES "Participant"("roundId", "supplierId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MarginCall" ADD CONSTRAINT "MarginCall_roundId_runNumber_supplierId_fkey" FOREIGN KEY ("roundId", "runNumber", "supplierId") REFERENCES "MarginPosition"("roundId", "runNumber", "supplierId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- What the Prisma schema cannot say.
ALTER TABLE "Payment" ADD CONSTRAINT "Payment_has_amount" CHECK ("amountEur" <> 0);
ALTER TABLE "MarginCall" ADD CONSTRAINT "MarginCall_has_amount" CHECK ("amountEur" > 0 AND "requiredEur" >= "amountEur");

CREATE UNIQUE INDEX "PoolPriceDay_one_current" ON "PoolPriceDay" ("date") WHERE "supersededAt" IS NULL;
CREATE UNIQUE INDEX "Statement_one_current" ON "Statement" ("roundId", "month", "supplierId") WHERE "supersededAt" IS NULL;
CREATE INDEX "Statement_undrawn" ON "Statement" ("number") WHERE "pdf" IS NULL;

CREATE TRIGGER "keep" BEFORE UPDATE OF "date", "version", "periods", "complete", "source", "recordedBy", "recordedAt" OR DELETE
  ON "PoolPriceDay" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep"
  BEFORE UPDATE OF "number", "roundId", "supplierId", "month", "version", "figures", "netEur", "heading", "reason", "issuedAt", "dueOn" OR DELETE
  ON "Statement" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep_pdf" BEFORE UPDATE OF "pdf" ON "Statement"
  FOR EACH ROW WHEN (OLD."pdf" IS NOT NULL) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "Payment" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "MarginRun" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep" BEFORE UPDATE OR DELETE ON "MarginPosition" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "keep"
  BEFORE UPDATE OF "number", "roundId", "runNumber", "supplierId", "amountEur", "requiredEur", "issuedAt", "dueOn" OR DELETE
  ON "MarginCall" FOR EACH ROW EXECUTE FUNCTION refuse_change();
