import { beforeAll, describe, expect, test } from "vitest";
import { throwIfAny } from "@/lib/exact/input-error";
import { db } from "@/lib/platform/db";
import { prepareInstallation } from "@/lib/sample/prepare-installation";
import { textFile, workbookFile } from "@/test/support/files";
import { at, DESK_USER } from "@/test/support/scenario";
import { importRoster, previewRoster } from "./import-roster";
import { createSupplier } from "./save-supplier";

const desk = at("2011-06-20 09:00");
const administrator = at("2011-06-20 09:00", { ...DESK_USER, role: "administrator" });

const preview = (bytes: Uint8Array) =>
  previewRoster(administrator, { base64: Buffer.from(bytes).toString("base64") });
async function read(bytes: Uint8Array) {
  const result = await preview(bytes);
  throwIfAny(result.problems);
  return result;
}
const paste = (...lines: string[]) => read(textFile(...lines.map((line) => line.replaceAll("|", "\t"))));

beforeAll(async () => {
  await prepareInstallation("live");
  await createSupplier(desk, { id: "ASH", name: "Ash Energy", address: "As it was" });
  await db().user.create({
    data: { email: "old@ash.example", name: "Old", role: "trader", supplierId: "ASH" },
  });
});

describe("a list of suppliers and people", () => {
  test("adds what is new and leaves what is there, so it can be sent twice", async () => {
    const { suppliers, notices } = await paste(
      "Supplier|Address|Name|Email|Role|Notes",
      "Ó Sé & Łukasz, Ltd|1 Road|Ann|Ann@ose.example||Call first",
      "ó sé & łukasz, ltd||Bob|bob@ose.example|Viewer",
      "Ash Power",
      "Ash Energy|Elsewhere|Old|old@ash.example|Trader",
      "Ash Energy||New|new@ash.example|Authorised trader",
    );
    expect(notices).toEqual([expect.stringContaining("Notes")]);
    expect(await importRoster(administrator, { suppliers })).toMatchObject({
      added: 2,
      invitations: { length: 3 },
    });
    expect(await importRoster(administrator, { suppliers })).toEqual({ added: 0, invitations: [] });
    const stored = await db().supplier.findMany({ include: { users: true }, orderBy: { id: "asc" } });
    expect(
      stored.map(({ id, address, users }) => [
        id,
        address,
        ...users.map(({ email, role }) => `${email} ${role}`).sort(),
      ]),
    ).toEqual([
      ["ASH", "As it was", "new@ash.example trader", "old@ash.example trader"],
      ["ASH2", ""],
      ["SE", "1 Road", "ann@ose.example trader", "bob@ose.example viewer"],
    ]);
  });

  test("may be a workbook, in which a bare Name and Email beside a trader's are the supplier's", async () => {
    const rows = [
      ["Autumn suppliers"],
      ["Code", "Name", "Email", "Trader", "Trader email"],
      ["elm", "Elm", "desk@elm.example", "Eve", "eve@elm.example"],
    ];
    expect((await read(await workbookFile({ List: rows }))).suppliers).toMatchObject([
      {
        id: "ELM",
        name: "Elm",
        email: "desk@elm.example",
        people: [{ name: "Eve", email: "eve@elm.example" }],
      },
    ]);
  });

  test.each([
    [["Elm|Eve|eve@elm.example"], "a column headed Supplier"],
    [["Supplier|Person|Email", "Elm|Eve|eve.example"], "Row 2, column C: email must be an email address"],
    [
      ["Supplier|Person|Email", "Elm|Eve|eve@elm.example", "|Ed|ed@elm.example"],
      "Row 3, column A: name is required",
    ],
    [["Supplier|Person|Email|Role", "Elm|Eve|eve@elm.example|Administrator"], "must be Trader or Viewer"],
    [["Supplier|Person|Email", "Elm|Eve|e@x.example", "Oak|Eve|e@x.example"], "e@x.example is listed twice"],
    [["Supplier|Person|Email", "Elm|Old|old@ash.example"], "has an account that is not with Elm"],
    [["Supplier|Code", "Elm|ASH"], "ASH is the code of Ash Energy"],
    [["Supplier|Code", "Elm|ELM", "Elm|OAK"], "column B: differs from the first row for Elm"],
    [["Supplier|Address", "Elm|Here", "Elm|There"], "differs from the first row"],
    [["Supplier|Code", "Elm|ELM|Eve"], "has 3 fields under 2 headings"],
    [["Supplier|Code|", "Elm|ELM|Eve"], "column C: has no heading"],
    [["Supplier|Code", "Elm|E L M"], "Elm: code must be letters and digits"],
    [["Supplier|Trader|Trader", "Elm|Eve|Ed"], "is a second column for Person"],
  ])("%j is refused: %s", (lines, message) => expect(paste(...lines)).rejects.toThrow(message));

  test("a refused list is drawn, with the cell at fault", async () => {
    const { drawing } = await preview(textFile("Supplier,Person,Email", "Elm,Eve,eve.example"));
    expect(drawing.sheets[0].rows[1].cells.map(([, role]) => role)).toEqual(["label", "label", "fault"]);
  });

  test("invites nobody for someone who is not an administrator, and then stores nothing", async () => {
    const { suppliers } = await paste("Supplier|Person|Email", "Oak|Olga|olga@oak.example");
    await expect(importRoster(desk, { suppliers })).rejects.toThrow("role does not allow");
    expect(await db().supplier.count({ where: { id: "OAK" } })).toBe(0);
  });
});
