import { afterAll } from "vitest";
import { closeDb } from "@/lib/platform/db";
import { createDatabase } from "./database";
import { dropDatabase } from "./database-copy";

// This runs before a test file's imports, so the app's own client connects to the new database.
const url = (process.env.DATABASE_URL = await createDatabase("migrated"));

afterAll(async () => {
  await closeDb();
  await dropDatabase(url);
});
