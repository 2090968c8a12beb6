import { readMigrations } from "@/lib/platform/postgres/migrate";
import { missingSql, readSchema } from "./schema-diff";

const sql = await missingSql(readMigrations(), readSchema());
if (sql) {
  console.error(`The schema and the migrations differ. Run "npm run db:migration -- NAME" to add:\n\n${sql}`);
  process.exitCode = 1;
} else {
  console.log("The migrations build the schema exactly.");
}
