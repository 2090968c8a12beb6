-- CreateEnum
CREATE TYPE "Role" AS ENUM ('administrator', 'desk', 'regulator', 'trader', 'viewer');

-- CreateEnum
CREATE TYPE "LinkKind" AS ENUM ('setup', 'invitation', 'reset');

-- CreateEnum
CREATE TYPE "Mode" AS ENUM ('sample', 'live');

-- CreateEnum
CREATE TYPE "MailStatus" AS ENUM ('off', 'pending', 'sent', 'refused');

-- CreateEnum
CREATE TYPE "Series" AS ENUM ('gas', 'coal', 'carbon', 'gbp', 'usd');

-- CreateEnum
CREATE TYPE "ReportKind" AS ENUM ('daily', 'summary');

-- CreateEnum
CREATE TYPE "CoverKind" AS ENUM ('letter_of_credit', 'cash');

-- CreateEnum
CREATE TYPE "WindowName" AS ENUM ('initial', 'supplemental');

-- CreateEnum
CREATE TYPE "DayStatus" AS ENUM ('open', 'closed', 'confirmed');

-- CreateEnum
CREATE TYPE "UploadKind" AS ENUM ('quotes', 'eligibility', 'formulae', 'election');

-- CreateEnum
CREATE TYPE "UploadStatus" AS ENUM ('reading', 'refused', 'ready', 'storing', 'stored');

-- CreateTable
CREATE TABLE "User" (
    "id" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "supplierId" TEXT,
    "passwordHash" TEXT,
    "deactivatedAt" TIMESTAMPTZ(3),
    "lastSignedInAt" TIMESTAMPTZ(3),
    "oidcIssuer" TEXT,
    "oidcSubject" TEXT,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Session" (
    "id" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "codeEntered" BOOLEAN NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AccountLink" (
    "tokenHash" TEXT NOT NULL,
    "kind" "LinkKind" NOT NULL,
    "userId" TEXT,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "AccountLink_pkey" PRIMARY KEY ("tokenHash")
);

-- CreateTable
CREATE TABLE "Authenticator" (
    "userId" TEXT NOT NULL,
    "secret" TEXT NOT NULL,
    "confirmed" BOOLEAN NOT NULL DEFAULT false,
    "lastStep" INTEGER NOT NULL DEFAULT 0,
    "recoveryCodeHashes" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "Authenticator_pkey" PRIMARY KEY ("userId")
);

-- CreateTable
CREATE TABLE "KnownBrowser" (
    "userId" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "seenAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "KnownBrowser_pkey" PRIMARY KEY ("userId","tokenHash")
);

-- CreateTable
CREATE TABLE "GuessCount" (
    "keyHash" TEXT NOT NULL,
    "guesses" INTEGER NOT NULL,
    "endsAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "GuessCount_pkey" PRIMARY KEY ("keyHash")
);

-- CreateTable
CREATE TABLE "Installation" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "mode" "Mode" NOT NULL,
    "secret" TEXT NOT NULL,
    "sellerName" TEXT NOT NULL DEFAULT '',
    "sellerAddress" TEXT NOT NULL DEFAULT '',
    "requiresCodes" BOOLEAN NOT NULL DEFAULT false,
    "clockOffsetMs" BIGINT NOT NULL DEFAULT 0,
    "clockSeenAt" TIMESTAMPTZ(3),

    CONSTRAINT "Installation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "chain" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "actorId" TEXT NOT NULL,
    "actorName" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "data" TEXT NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("chain","sequence")
);

-- CreateTable
CREATE TABLE "StoredFile" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,
    "storedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StoredFile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Notice" (
    "id" SERIAL NOT NULL,
    "publicId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "audience" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "link" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "mailStatus" "MailStatus" NOT NULL,
    "mailedTo" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "mailError" TEXT,
    "mailNotBefore" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Notice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "InboxMark" (
    "userId" TEXT NOT NULL,
    "lastNoticeId" INTEGER NOT NULL,

    CONSTRAINT "InboxMark_pkey" PRIMARY KEY ("userId")
);

-- CreateTable
CREATE TABLE "Quote" (
    "id" SERIAL NOT NULL,
    "date" TEXT NOT NULL,
    "series" "Series" NOT NULL,
    "contract" TEXT NOT NULL,
    "settle" DECIMAL(24,12),
    "bid" DECIMAL(24,12),
    "ask" DECIMAL(24,12),
    "source" TEXT NOT NULL,
    "recordedById" TEXT NOT NULL,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,
    "supersededAt" TIMESTAMPTZ(3),

    CONSTRAINT "Quote_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "FormulaVersion" (
    "roundId" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "effectiveFrom" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "formulae" JSONB NOT NULL,
    "ranges" JSONB NOT NULL,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "FormulaVersion_pkey" PRIMARY KEY ("roundId","version")
);

-- CreateTable
CREATE TABLE "Pricing" (
    "id" TEXT NOT NULL,
    "roundId" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "formulaVersion" INTEGER NOT NULL,
    "market" JSONB NOT NULL,
    "strikes" JSONB NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "reason" TEXT,
    "confirmedBy" TEXT NOT NULL,
    "approvedBy" TEXT,
    "confirmedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Pricing_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PriceApproval" (
    "roundId" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "approvedBy" TEXT NOT NULL,
    "approvedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "PriceApproval_pkey" PRIMARY KEY ("roundId","date","fingerprint")
);

-- CreateTable
CREATE TABLE "Report" (
    "roundId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "kind" "ReportKind" NOT NULL,
    "date" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "content" JSONB NOT NULL,
    "issuedAt" TIMESTAMPTZ(3) NOT NULL,
    "auditHash" TEXT NOT NULL,

    CONSTRAINT "Report_pkey" PRIMARY KEY ("roundId","number")
);

-- CreateTable
CREATE TABLE "Supplier" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "address" TEXT NOT NULL DEFAULT '',
    "telephone" TEXT NOT NULL DEFAULT '',
    "facsimile" TEXT NOT NULL DEFAULT '',
    "email" TEXT NOT NULL DEFAULT '',
    "authorisedRepresentative" TEXT NOT NULL DEFAULT '',
    "attention" TEXT NOT NULL DEFAULT '',

    CONSTRAINT "Supplier_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Round" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "terms" JSONB NOT NULL,
    "unpricedCells" JSONB NOT NULL DEFAULT '[]',
    "requiresPriceApproval" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "openedAt" TIMESTAMPTZ(3),
    "poolPublishedAt" TIMESTAMPTZ(3),
    "publishedPool" JSONB,

    CONSTRAINT "Round_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Participant" (
    "roundId" TEXT NOT NULL,
    "supplierId" TEXT NOT NULL,
    "newEntrant" BOOLEAN NOT NULL DEFAULT false,
    "unaffiliatedRecord" TEXT,
    "masterAgreementOn" TEXT,
    "creditCoverOn" TEXT,
    "tradingMandateOn" TEXT,
    "authorisedTradersOn" TEXT,

    CONSTRAINT "Participant_pkey" PRIMARY KEY ("roundId","supplierId")
);

-- CreateTable
CREATE TABLE "Eligibility" (
    "roundId" TEXT NOT NULL,
    "supplierId" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "mw" JSONB NOT NULL,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Eligibility_pkey" PRIMARY KEY ("roundId","supplierId","version")
);

-- CreateTable
CREATE TABLE "CoverEntry" (
    "id" TEXT NOT NULL,
    "roundId" TEXT NOT NULL,
    "supplierId" TEXT NOT NULL,
    "kind" "CoverKind" NOT NULL,
    "reference" TEXT NOT NULL,
    "amountEur" DECIMAL(18,2) NOT NULL,
    "lodgedAt" TIMESTAMPTZ(3) NOT NULL,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,
    "countsFrom" TIMESTAMPTZ(3) NOT NULL,
    "reversesId" TEXT,
    "reason" TEXT,

    CONSTRAINT "CoverEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ApiToken" (
    "id" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "ending" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "scopes" TEXT[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "revokedAt" TIMESTAMPTZ(3),
    "lastUsedAt" TIMESTAMPTZ(3),
    "countEndsAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "electionCount" INTEGER NOT NULL DEFAULT 0,
    "otherCount" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "ApiToken_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TradingDay" (
    "roundId" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "window" "WindowName" NOT NULL,
    "status" "DayStatus" NOT NULL DEFAULT 'open',
    "closings" INTEGER NOT NULL DEFAULT 0,
    "poolAfter" JSONB,
    "stale" BOOLEAN NOT NULL DEFAULT false,
    "remindedAt" TIMESTAMPTZ(3),
    "overdueNoticeAt" TIMESTAMPTZ(3),
    "closedAt" TIMESTAMPTZ(3),
    "rejectionsSentAt" TIMESTAMPTZ(3),
    "confirmedAt" TIMESTAMPTZ(3),
    "reportedAt" TIMESTAMPTZ(3),

    CONSTRAINT "TradingDay_pkey" PRIMARY KEY ("roundId","date")
);

-- CreateTable
CREATE TABLE "Election" (
    "reference" TEXT NOT NULL,
    "sequence" SERIAL NOT NULL,
    "roundId" TEXT NOT NULL,
    "supplierId" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,
    "channel" TEXT NOT NULL,
    "signatory" TEXT NOT NULL,
    "scanId" TEXT,
    "idempotencyKey" TEXT NOT NULL,
    "inputHash" TEXT NOT NULL,
    "percent" JSONB NOT NULL,
    "bar" TEXT,
    "eligibilityVersion" INTEGER NOT NULL,
    "auditHash" TEXT NOT NULL,
    "refusal" TEXT,
    "lines" JSONB NOT NULL,
    "sharedLines" JSONB,

    CONSTRAINT "Election_pkey" PRIMARY KEY ("reference")
);

-- CreateTable
CREATE TABLE "Trade" (
    "id" TEXT NOT NULL,
    "roundId" TEXT NOT NULL,
    "supplierId" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "window" "WindowName" NOT NULL,
    "electionReference" TEXT NOT NULL,
    "product" TEXT NOT NULL,
    "quarter" TEXT NOT NULL,
    "percent" DECIMAL(5,2) NOT NULL,
    "mw" DECIMAL(12,3) NOT NULL,
    "mwh" DECIMAL(30,12) NOT NULL,
    "coverEur" DECIMAL(18,2) NOT NULL,

    CONSTRAINT "Trade_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Letter" (
    "number" TEXT NOT NULL,
    "tradeId" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "pricingId" TEXT NOT NULL,
    "strikeEur" DECIMAL(18,2) NOT NULL,
    "document" JSONB NOT NULL,
    "issuedAt" TIMESTAMPTZ(3) NOT NULL,
    "supersededAt" TIMESTAMPTZ(3),
    "acceptedAt" TIMESTAMPTZ(3),
    "acceptedBy" TEXT,
    "pdf" BYTEA,

    CONSTRAINT "Letter_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "CorrectionRequest" (
    "id" TEXT NOT NULL,
    "letterNumber" TEXT NOT NULL,
    "message" TEXT NOT NULL,
    "askedBy" TEXT NOT NULL,
    "askedAt" TIMESTAMPTZ(3) NOT NULL,
    "answer" TEXT,
    "answeredBy" TEXT,
    "answeredAt" TIMESTAMPTZ(3),

    CONSTRAINT "CorrectionRequest_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Upload" (
    "id" TEXT NOT NULL,
    "kind" "UploadKind" NOT NULL,
    "roundId" TEXT,
    "onlyDate" TEXT,
    "actor" JSONB NOT NULL,
    "actorId" TEXT NOT NULL,
    "supplierId" TEXT,
    "status" "UploadStatus" NOT NULL,
    "inBackground" BOOLEAN NOT NULL DEFAULT false,
    "report" JSONB NOT NULL,
    "details" JSONB,
    "percentDone" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "storedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Upload_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "UploadFile" (
    "id" TEXT NOT NULL,
    "uploadId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "content" BYTEA NOT NULL,
    "options" JSONB NOT NULL,

    CONSTRAINT "UploadFile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RememberedMapping" (
    "owner" TEXT NOT NULL,
    "kind" "UploadKind" NOT NULL,
    "headings" TEXT NOT NULL,
    "columns" JSONB NOT NULL,

    CONSTRAINT "RememberedMapping_pkey" PRIMARY KEY ("owner","kind","headings")
);

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE INDEX "User_supplierId_idx" ON "User"("supplierId");

-- CreateIndex
CREATE UNIQUE INDEX "Session_tokenHash_key" ON "Session"("tokenHash");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "AccountLink_userId_key" ON "AccountLink"("userId");

-- CreateIndex
CREATE INDEX "GuessCount_endsAt_idx" ON "GuessCount"("endsAt");

-- CreateIndex
CREATE UNIQUE INDEX "AuditEntry_hash_key" ON "AuditEntry"("hash");

-- CreateIndex
CREATE UNIQUE INDEX "Notice_publicId_key" ON "Notice"("publicId");

-- CreateIndex
CREATE INDEX "Notice_audience_id_idx" ON "Notice"("audience", "id");

-- CreateIndex
CREATE INDEX "Notice_mailStatus_id_idx" ON "Notice"("mailStatus", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Notice_key_audience_key" ON "Notice"("key", "audience");

-- CreateIndex
CREATE INDEX "Quote_date_idx" ON "Quote"("date");

-- CreateIndex
CREATE INDEX "Quote_series_contract_date_idx" ON "Quote"("series", "contract", "date");

-- CreateIndex
CREATE UNIQUE INDEX "Pricing_roundId_date_version_key" ON "Pricing"("roundId", "date", "version");

-- CreateIndex
CREATE UNIQUE INDEX "Report_roundId_date_version_key" ON "Report"("roundId", "date", "version");

-- CreateIndex
CREATE UNIQUE INDEX "Supplier_name_key" ON "Supplier"("name");

-- CreateIndex
CREATE INDEX "Participant_supplierId_idx" ON "Participant"("supplierId");

-- CreateIndex
CREATE UNIQUE INDEX "CoverEntry_reversesId_key" ON "CoverEntry"("reversesId");

-- CreateIndex
CREATE INDEX "CoverEntry_roundId_supplierId_idx" ON "CoverEntry"("roundId", "supplierId");

-- CreateIndex
CREATE UNIQUE INDEX "ApiToken_tokenHash_key" ON "ApiToken"("tokenHash");

-- CreateIndex
CREATE INDEX "ApiToken_userId_idx" ON "ApiToken"("userId");

-- CreateIndex
CREATE INDEX "TradingDay_status_date_idx" ON "TradingDay"("status", "date");

-- CreateIndex
CREATE INDEX "Election_roundId_date_idx" ON "Election"("roundId", "date");

-- CreateIndex
CREATE INDEX "Election_roundId_supplierId_date_idx" ON "Election"("roundId", "supplierId", "date");

-- CreateIndex
CREATE UNIQUE INDEX "Election_supplierId_idempotencyKey_key" ON "Election"("supplierId", "idempotencyKey");

-- CreateIndex
CREATE INDEX "Trade_roundId_supplierId_idx" ON "Trade"("roundId", "supplierId");

-- CreateIndex
CREATE INDEX "Trade_roundId_date_idx" ON "Trade"("roundId", "date");

-- CreateIndex
CREATE INDEX "Letter_pricingId_idx" ON "Letter"("pricingId");

-- CreateIndex
CREATE UNIQUE INDEX "Letter_tradeId_version_key" ON "Letter"("tradeId", "version");

-- CreateIndex
CREATE INDEX "CorrectionRequest_letterNumber_idx" ON "CorrectionRequest"("letterNumber");

-- CreateIndex
CREATE INDEX "CorrectionRequest_answeredAt_idx" ON "CorrectionRequest"("answeredAt");

-- CreateIndex
CREATE INDEX "Upload_kind_roundId_storedAt_idx" ON "Upload"("kind", "roundId", "storedAt");

-- CreateIndex
CREATE INDEX "Upload_actorId_createdAt_idx" ON "Upload"("actorId", "createdAt");

-- CreateIndex
CREATE INDEX "UploadFile_sha256_idx" ON "UploadFile"("sha256");

-- CreateIndex
CREATE UNIQUE INDEX "UploadFile_uploadId_position_key" ON "UploadFile"("uploadId", "position");

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_supplierId_fkey" FOREIGN KEY ("supplierId") REFERENCES "Supplier"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AccountLink" ADD CONSTRAINT "AccountLink_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Authenticator" ADD CONSTRAINT "Authenticator_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "KnownBrowser" ADD CONSTRAINT "KnownBrowser_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FormulaVersion" ADD CONSTRAINT "FormulaVersion_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Pricing" ADD CONSTRAINT "Pricing_roundId_date_fkey" FOREIGN KEY ("roundId", "date") REFERENCES "TradingDay"("roundId", "date") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Pricing" ADD CONSTRAINT "Pricing_roundId_formulaVersion_fkey" FOREIGN KEY ("roundId", "formulaVersion") REFERENCES "FormulaVersion"("roundId", "version") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PriceApproval" ADD CONSTRAINT "PriceApproval_roundId_date_fkey" FOREIGN KEY ("roundId", "date") REFERENCES "TradingDay"("roundId", "date") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Report" ADD CONSTRAINT "Report_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Participant" ADD CONSTRAINT "Participant_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Participant" ADD CONSTRAINT "Participant_supplierId_fkey" FOREIGN KEY ("supplierId") REFERENCES "Supplier"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Eligibility" ADD CONSTRAINT "Eligibility_roundId_supplierId_fkey" FOREIGN KEY ("roundId", "supplierId") REFERENCES "Participant"("roundId", "supplierId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CoverEntry" ADD CONSTRAINT "CoverEntry_roundId_supplierId_fkey" FOREIGN KEY ("roundId", "supplierId") REFERENCES "Participant"("roundId", "supplierId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CoverEntry" ADD CONSTRAINT "CoverEntry_reversesId_fkey" FOREIGN KEY ("reversesId") REFERENCES "CoverEntry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ApiToken" ADD CONSTRAINT "ApiToken_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TradingDay" ADD CONSTRAINT "TradingDay_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Election" ADD CONSTRAINT "Election_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Election" ADD CONSTRAINT "Election_roundId_supplierId_fkey" FOREIGN KEY ("roundId", "supplierId") REFERENCES "Participant"("roundId", "supplierId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Election" ADD CONSTRAINT "Election_scanId_fkey" FOREIGN KEY ("scanId") REFERENCES "StoredFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Trade" ADD CONSTRAINT "Trade_roundId_supplierId_fkey" FOREIGN KEY ("roundId", "supplierId") REFERENCES "Participant"("roundId", "supplierId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Trade" ADD CONSTRAINT "Trade_roundId_date_fkey" FOREIGN KEY ("roundId", "date") REFERENCES "TradingDay"("roundId", "date") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Trade" ADD CONSTRAINT "Trade_electionReference_fkey" FOREIGN KEY ("electionReference") REFERENCES "Election"("reference") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Letter" ADD CONSTRAINT "Letter_tradeId_fkey" FOREIGN KEY ("tradeId") REFERENCES "Trade"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Letter" ADD CONSTRAINT "Letter_pricingId_fkey" FOREIGN KEY ("pricingId") REFERENCES "Pricing"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CorrectionRequest" ADD CONSTRAINT "CorrectionRequest_letterNumber_fkey" FOREIGN KEY ("letterNumber") REFERENCES "Letter"("number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "UploadFile" ADD CONSTRAINT "UploadFile_uploadId_fkey" FOREIGN KEY ("uploadId") REFERENCES "Upload"("id") ON DELETE CASCADE ON UPDATE CASCADE;
