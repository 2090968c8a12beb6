import type { Migration } from "../postgres/migrate";

const ADD_VALUE = /^ALTER TYPE ("\w+") ADD VALUE ('\w+');$/gm;

/**
 * The same migrations, but with each enum created with the values that later ones add. A restore builds the tables
 * and fills them in one transaction, and before version 17 Postgres refuses an added value until that commits.
 */
export function withWholeEnums(migrations: Migration[]): Migration[] {
  const added = migrations.flatMap(({ sql }) => [...sql.matchAll(ADD_VALUE)]);
  return migrations.map((migration) => ({
    ...migration,
    sql: migration.sql
      .replace(ADD_VALUE, "")
      .replace(/^CREATE TYPE ("\w+") AS ENUM \([^)]*/gm, (created, type) =>
        [created, ...added.filter(([, name]) => name === type).map(([, , value]) => value)].join(", "),
      ),
  }));
}
