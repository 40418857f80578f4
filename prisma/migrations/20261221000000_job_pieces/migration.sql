CREATE TABLE "job_piece" (
    "ticket" TEXT NOT NULL,
    "place" INTEGER NOT NULL,
    "job_id" TEXT NOT NULL,
    "content" BYTEA NOT NULL,
    "stored_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "job_piece_pkey" PRIMARY KEY ("ticket", "place")
);

CREATE INDEX "job_piece_job_id_idx" ON "job_piece"("job_id");

-- What is this long is compressed already.
ALTER TABLE "job_piece" ALTER COLUMN "content" SET STORAGE EXTERNAL;
