import fs from "node:fs";
import { packagePath } from "@/lib/platform/package-root";
import { readMigrations, type Migration } from "@/lib/platform/postgres/migrate";
import { missingSql, readSchema } from "./schema-diff";

/** The UTC time as digits, moved on if need be so that the new migration sorts last. */
function nextStamp(migrations: Migration[]): number {
  const now = Number(new Date().toISOString().replaceAll(/\D/g, "").slice(0, 14));
  return Math.max(now, ...migrations.map(({ name }) => Number(name.slice(0, 14)) + 1));
}

async function writeMigration(name: string): Promise<void> {
  const migrations = readMigrations();
  const sql = await missingSql(migrations, readSchema());
  const folder = packagePath("prisma", "migrations", `${nextStamp(migrations)}_${name}`);
  fs.mkdirSync(folder);
  fs.writeFileSync(`${folder}/migration.sql`, sql);
  console.log(`Wrote ${folder}/migration.sql`);
  console.log(
    sql ? "Read it before you commit it." : "It is empty, as the schema has not changed: add your own SQL.",
  );
}

const [name = ""] = process.argv.slice(2);
if (/^[a-z][a-z0-9_]*$/.test(name)) {
  await writeMigration(name);
} else {
  console.error("Usage: npm run db:migration -- name_in_snake_case");
  process.exitCode = 2;
}
