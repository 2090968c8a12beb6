// An original goes to and from Postgres in pieces, because the driver makes half a dozen copies of each value.
import { randomUUID } from "node:crypto";
import { present } from "@/lib/exact/collections";
import { MEGABYTE } from "@/lib/files/limits";
import { db, type Db } from "@/lib/platform/db";
import { sha256 } from "@/lib/platform/hash";

const PIECE_BYTES = MEGABYTE;

/** The pieces are joined in a large object, which does not outlive the transaction. */
export async function storeFile(
  tx: Db,
  uploadId: string,
  position: number,
  { name, bytes }: { name: string; bytes: Uint8Array },
): Promise<void> {
  const [created] = await tx.$queryRaw<{ id: bigint }[]>`SELECT lo_create(0)::bigint AS "id"`;
  const { id } = present(created, "a large object");
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    await tx.$executeRaw`SELECT lo_put(${id}::oid, ${at}, ${bytes.subarray(at, at + PIECE_BYTES)})`;
  await tx.$executeRaw`
    INSERT INTO "UploadFile" ("id", "uploadId", "position", "name", "sha256", "content", "options")
    VALUES (${randomUUID()}, ${uploadId}, ${position}, ${name}, ${sha256(bytes)}, lo_get(${id}::oid), '{}')`;
  await tx.$executeRaw`SELECT lo_unlink(${id}::oid)`;
}

export async function loadContent(fileId: string): Promise<Uint8Array<ArrayBuffer>> {
  let content: Uint8Array<ArrayBuffer> | undefined;
  for (let at = 0; !content || at < content.length; at += PIECE_BYTES) {
    const [row] = await db().$queryRaw<{ size: number; piece: Uint8Array }[]>`
      SELECT length("content") AS "size", substr("content", ${at + 1}, ${PIECE_BYTES}) AS "piece"
      FROM "UploadFile" WHERE "id" = ${fileId}`;
    const { size, piece } = present(row, "an uploaded file");
    (content ??= new Uint8Array(size)).set(piece, at);
  }
  return content;
}
