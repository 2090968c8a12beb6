import { expect, test } from "vitest";
import { readMigrations } from "../postgres/migrate";
import { withWholeEnums } from "./whole-enums";

test("a restore adds no value to an enum, but creates each whole, under the migrations' own checksums", () => {
  const [original, whole] = [readMigrations(), withWholeEnums(readMigrations())];
  expect(whole.map(({ checksum }) => checksum)).toEqual(original.map(({ checksum }) => checksum));
  expect(whole.filter(({ sql }) => /ADD VALUE/i.test(sql))).toEqual([]);
  expect(whole[0].sql).toMatch(/CREATE TYPE "UploadKind" AS ENUM \(.*, 'pool_prices'.*\);/);
});
