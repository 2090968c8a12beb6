import type { Actor } from "@/lib/ledger/base/actor";
import { SAMPLE_SUPPLIERS, type SampleSupplier } from "./suppliers";

export const SAMPLE_SELLER = {
  sellerName: "Sample Power Generation",
  sellerAddress: "1 Invented Quay\nDublin",
  sellerFacsimile: "+353 1 000 0000",
  sellerEmail: "elections@seller.example",
};

export const SAMPLE_DESK: Actor = {
  id: "sample-desk",
  name: "Sample desk operator",
  role: "desk",
  supplierId: null,
};

function member({ id, name }: SampleSupplier, role: "trader" | "viewer"): Actor {
  return {
    id: `sample-${id.toLowerCase()}-${role}`,
    name: `${name.split(" ")[0]} sample ${role}`,
    role,
    supplierId: id,
  };
}

export function sampleTrader(supplier: SampleSupplier): Actor {
  return member(supplier, "trader");
}

export const SAMPLE_PEOPLE: Actor[] = [
  SAMPLE_DESK,
  { id: "sample-administrator", name: "Sample administrator", role: "administrator", supplierId: null },
  { id: "sample-regulator", name: "Sample regulator", role: "regulator", supplierId: null },
  ...SAMPLE_SUPPLIERS.map(sampleTrader),
  ...SAMPLE_SUPPLIERS.slice(0, 1).map((supplier) => member(supplier, "viewer")),
];
