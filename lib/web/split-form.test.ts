import fc from "fast-check";
import { expect, it } from "vitest";
import { splitForm } from "./split-form";

async function encode(form: FormData): Promise<[Buffer, string]> {
  const response = new Response(form);
  return [Buffer.from(await response.arrayBuffer()), response.headers.get("content-type")];
}

it("gives back whatever files a browser would send, byte for byte", async () => {
  const tricky = fc
    .constantFrom("", "\r\n", "\r\n--", "--\r\n\r\n")
    .map((text) => new TextEncoder().encode(text));
  const name = fc.oneof(
    fc.constantFrom('Ó Sé "Q4"; final.xlsx', "a\\b"),
    fc.string({ minLength: 1, unit: "grapheme" }),
  );
  const files = fc.array(fc.record({ name, bytes: fc.oneof(fc.uint8Array(), tricky) }));
  const property = fc.asyncProperty(files, async (sent) => {
    const form = new FormData();
    for (const { name, bytes } of sent) form.append("files", new Blob([bytes]), name);
    form.set("kind", "quötes");
    const read = splitForm(...(await encode(form)));
    expect(read.files("files").map(({ name, bytes }) => ({ name, bytes: new Uint8Array(bytes) }))).toEqual(
      sent,
    );
    expect([read.text("kind"), read.text("files"), read.files("kind")]).toEqual(["quötes", undefined, []]);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

it("takes a quoted boundary, unquoted names and an encoded file name", () => {
  const body =
    "--a b\r\nContent-Disposition: form-data; name=f; filename=x; filename*=utf-8''%C3%93+1.csv\r\n\r\n1\r\n--a b--";
  expect(splitForm(Buffer.from(body), 'multipart/form-data; boundary="a b"').files("f")).toEqual([
    { name: "Ó+1.csv", bytes: Buffer.from("1") },
  ]);
});

it("refuses a form that is cut short anywhere, and one with too many parts", async () => {
  const form = new FormData();
  form.set("files", new Blob(["1,2"]), "a.csv");
  const [body, type] = await encode(form);
  for (let length = 0; length < body.lastIndexOf("--") + 2; length += 1)
    expect(() => splitForm(body.subarray(0, length), type)).toThrow("not a form");
  expect(() => splitForm(body, "application/json")).toThrow("not a form");
  for (let part = 0; part < 100; part += 1) form.append("a", "");
  await expect(encode(form).then((sent) => splitForm(...sent))).rejects.toThrow(
    "more than 100 files and fields",
  );
});
