import { expect, it } from "vitest";
import { refusal, textFile } from "@/test/support/files";
import { readSuppliers } from "./suppliers";

const read = (lines, options = {}) => readSuppliers(textFile(...lines), options).rows;
const ELM = [
  {
    name: "Elm Power",
    people: [
      { name: "Eve Ash", email: "eve@elm.example" },
      { name: "Ed Oak", email: "ed@elm.example" },
    ],
  },
];
const ROWS = ["Eve Ash,Elm Power,Eve@elm.example", "Ed Oak,ELM POWER,ed@elm.example"];

it.each([
  ["an organisation beside a bare name", ["Name,Organisation,Email", ...ROWS]],
  [
    "names in two parts",
    ["First Name,Last Name,Company,E-mail Address", ...ROWS.map((row) => row.replace(" ", ","))],
  ],
  [
    "a title, a repeated row and a note",
    ["Autumn list", "Contact,Supplier,Email", ...ROWS, ROWS[0], "Source: the desk"],
  ],
  [
    "its people across",
    ["Supplier,Elm Power,Elm Power", "Person,Eve Ash,Ed Oak", "Email,eve@elm.example,ed@elm.example"],
  ],
])("gives one supplier with two people from %s", (_, lines) => expect(read(lines)).toEqual(ELM));

it("reads names alone, and a supplier's own details", () => {
  expect(read(["Supplier", "Elm Power", "Total Gas"]).map(({ name }) => name)).toEqual([
    "Elm Power",
    "Total Gas",
  ]);
  expect(read(["Name,Email,Code,Notes", "Elm,desk@elm.example,elm,New"])).toEqual([
    { name: "Elm", email: "desk@elm.example", code: "ELM", people: [] },
  ]);
});

it("asks whose the names are beside a column that could be the supplier", () => {
  const lines = ["Name,Works for,Email", ...ROWS];
  expect(refusal(() => read(lines))).toMatch(/"Name" could name suppliers or people, since "Works for"/);
  expect(read(lines, { columns: { "Works for": "Supplier" } })).toEqual(ELM);
  expect(read(lines, { columns: { "Works for": "ignore" } })).toHaveLength(2);
  expect(read(lines, { columns: { Name: "Supplier" } })).toHaveLength(2);
});

it("asks whose the names are if they share an email domain and name no company", () => {
  const lines = ["Name,Email", "Eve Ash,eve@elm.example", "Ed Oak,ed@elm.example"];
  expect(refusal(() => read(lines))).toMatch(/"Name" could name suppliers or people/);
  expect(read(lines, { columns: { Name: "Supplier" } })).toHaveLength(2);
  expect(read(["Name,Email", "Elm Power,a@mail.example", "Oak Ltd,b@mail.example"])).toHaveLength(2);
});

it("is read as it is pointed at, with headings or without", () => {
  const points = { "A:A": "Person", "B:B": "Supplier", "C:C": "Email" };
  expect(read(["Ainm,Comhlacht,Ríomhphost", ...ROWS], { points })).toEqual(ELM);
  expect(read(ROWS, { points })).toEqual(ELM);
  const titled = ["For: Elm Power", "Eve Ash,eve@elm.example", "Ed Oak,ed@elm.example"];
  expect(read(titled, { points: { A1: "Supplier", "A2:A3": "Person", "B2:B3": "Email" } })).toEqual(ELM);
});
