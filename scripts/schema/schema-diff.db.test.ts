import { expect, it } from "vitest";
import { readMigrations } from "@/lib/platform/postgres/migrate";
import { missingSql, readSchema } from "./schema-diff";

it("the drift check sees a model that no migration makes, and a column that no model has", async () => {
  const sql = await missingSql(
    [...readMigrations(), { name: "stray", checksum: "", sql: 'ALTER TABLE "Installation" ADD "stray" int' }],
    [...readSchema(), { path: "extra.prisma", content: "model Extra {\n  id Int @id\n}\n" }],
  );
  expect(sql).toContain('CREATE TABLE "Extra"');
  expect(sql).toContain('DROP COLUMN "stray"');
});
