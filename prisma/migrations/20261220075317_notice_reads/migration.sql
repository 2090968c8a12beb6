-- CreateTable
CREATE TABLE "NoticeRead" (
    "userId" TEXT NOT NULL,
    "noticeId" INTEGER NOT NULL,

    CONSTRAINT "NoticeRead_pkey" PRIMARY KEY ("userId","noticeId")
);
