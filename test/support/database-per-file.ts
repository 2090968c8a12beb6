import { createDatabase } from "./database";

// This runs before a test file's imports, so the app's own client connects to the new database.
process.env.DATABASE_URL = await createDatabase("migrated");
