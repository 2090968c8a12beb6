-- CreateTable
CREATE TABLE "Front" (
    "id" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "clearThrough" TIMESTAMPTZ(3) NOT NULL,
    "seenAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Front_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CommandCount" (
    "userId" TEXT NOT NULL,
    "allowance" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "endsAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "CommandCount_pkey" PRIMARY KEY ("userId","allowance")
);
