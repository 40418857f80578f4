CREATE TABLE "job" (
    "id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT,
    "owner_id" TEXT,
    "starter" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "done" INTEGER NOT NULL DEFAULT 0,
    "total" INTEGER NOT NULL,
    "bytes" INTEGER NOT NULL,
    "plan" TEXT NOT NULL,
    "catalog" TEXT NOT NULL,
    "outcome" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "job_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "job_owner_id_fkey" FOREIGN KEY ("owner_id")
        REFERENCES "account"("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE INDEX "job_starter_idx" ON "job"("starter");
CREATE INDEX "job_expires_at_idx" ON "job"("expires_at");

CREATE TABLE "job_step" (
    "id" TEXT NOT NULL,
    "job_id" TEXT NOT NULL,
    "first_row" INTEGER NOT NULL,
    "rows" INTEGER NOT NULL,
    "is_done" BOOLEAN NOT NULL DEFAULT false,
    "content" BYTEA NOT NULL,

    CONSTRAINT "job_step_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "job_step_job_id_fkey" FOREIGN KEY ("job_id")
        REFERENCES "job"("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE UNIQUE INDEX "job_step_job_id_first_row_key" ON "job_step"("job_id", "first_row");
