import fs from "node:fs";
import { PrismaPg } from "@prisma/adapter-pg";
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlQuery,
  type SqlResultSet,
} from "@prisma/driver-adapter-utils";
import type { SchemaEngine } from "@prisma/schema-engine-wasm";
import pg from "pg";
import { packagePath } from "@/lib/platform/package-root";
import { withConnection } from "@/lib/platform/postgres/connect";
import { migrate, type Migration } from "@/lib/platform/postgres/migrate";
import { startScratchPostgres } from "@/lib/platform/postgres/scratch";

export interface SchemaFile {
  path: string;
  content: string;
}

interface EngineBindings extends WebAssembly.ModuleImports {
  __wbg_set_wasm: (exports: WebAssembly.Exports) => void;
}

const TEXT_ARRAY = 1009;

/** The types of the system catalogue's columns, by Postgres type id. Prisma's adapter lacks some of them. */
const CATALOGUE_TYPES = new Map<number, SqlResultSet["columnTypes"][number]>([
  [16, ColumnTypeEnum.Boolean],
  [18, ColumnTypeEnum.Character],
  [20, ColumnTypeEnum.Int64],
  [21, ColumnTypeEnum.Int32],
  [23, ColumnTypeEnum.Int32],
  [26, ColumnTypeEnum.Int64],
  [1002, ColumnTypeEnum.TextArray],
  [1003, ColumnTypeEnum.TextArray],
  [TEXT_ARRAY, ColumnTypeEnum.TextArray],
]);

export function readSchema(): SchemaFile[] {
  return fs
    .readdirSync(packagePath("prisma", "schema"))
    .filter((name) => name.endsWith(".prisma"))
    .sort()
    .map((name) => ({ path: name, content: fs.readFileSync(packagePath("prisma", "schema", name), "utf8") }));
}

/** Prisma's native engine is a download from outside the npm registry. This is the same engine as WebAssembly. */
async function loadEngine(): Promise<typeof SchemaEngine> {
  const engine = await import("@prisma/schema-engine-wasm/schema_engine_bg");
  const bindings = engine as unknown as EngineBindings;
  const bytes = fs.readFileSync(packagePath("node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm"));
  const { instance } = await WebAssembly.instantiate(bytes, { "./schema_engine_bg.js": bindings });
  // The engine reports a panic here before it throws.
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  bindings.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return engine.SchemaEngine;
}

// Once only: the bindings hold views of one instance's memory.
const Engine = await loadEngine();

async function queryCatalogue(client: pg.Client, { sql, args }: SqlQuery): Promise<SqlResultSet> {
  const { fields, rows } = await client.query({ text: sql, values: args, rowMode: "array" });
  return {
    columnNames: fields.map(({ name }) => name),
    columnTypes: fields.map(({ dataTypeID }) => CATALOGUE_TYPES.get(dataTypeID) ?? ColumnTypeEnum.Text),
    rows,
  };
}

async function diff(client: pg.Client, databaseUrl: string, files: SchemaFile[]): Promise<string> {
  const parserOf: (typeId: number) => unknown = pg.types.getTypeParser;
  for (const typeId of [1002, 1003])
    client.setTypeParser(typeId, parserOf(TEXT_ARRAY) as (text: string) => unknown);
  const factory = new PrismaPg({ connectionString: databaseUrl });
  const adapter = await factory.connect();
  adapter.queryRaw = (query) => queryCatalogue(client, query);
  factory.connect = () => Promise.resolve(adapter);
  const engine = await Engine.new(
    { datamodels: files.map(({ path, content }) => [path, content]) },
    () => undefined,
    bindMigrationAwareSqlAdapterFactory(factory),
  );
  try {
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: packagePath() },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? "" : (stdout ?? "");
  } finally {
    await adapter.dispose();
  }
}

/**
 * The SQL that takes a database built by `migrations` to the schema; empty if they agree.
 * Prisma sees no CHECK, trigger or partial index, so those have tests of their own.
 */
export async function missingSql(migrations: Migration[], schema: SchemaFile[]): Promise<string> {
  const postgres = await startScratchPostgres();
  try {
    await migrate(postgres.url, migrations);
    return await withConnection(postgres.url, (client) => diff(client, postgres.url, schema));
  } finally {
    await postgres.stop();
  }
}
