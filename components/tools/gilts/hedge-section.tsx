import { memo, type ReactElement } from "react";
import { TextField } from "@/components/form/fields";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import type { Hedge } from "@/lib/calculators/gilts/hedge";
import type { Delivery } from "./calculate";
import { hedgeTable } from "./market-tables";
import { figureCells, Result } from "./parts";

const FIGURES = ["yield", "modifiedDuration", "basisPointValue", "holdingBasisPointValue", "hedgeLots"];

const Yields = memo(function Yields({ hedge }: { hedge: Hedge }): ReactElement {
  const table = hedgeTable(hedge);
  const cells = hedge.gilts.map(({ name, working }, row) => ({
    name: <span className="sm:whitespace-nowrap">{name}</span>,
    ...figureCells(table, row, FIGURES, `Yield and hedge of ${name}`, working),
  }));
  return (
    <DataTable
      table={table}
      cells={cells}
      exportable={false}
      pageSize={15}
      filterIn="memory"
      empty="No gilt has a clean price yet."
    />
  );
});

export function HedgeSection({ hedge }: Pick<Delivery, "hedge">): ReactElement {
  return (
    <Section
      title="Yields and hedges"
      lead="For each conventional gilt with a price, on the day that the purchase settles. The hedge is the futures to sell against a holding, if the future follows the cheapest gilt."
      actions={<TextField name="nominal" label="Holding (£ nominal)" number="decimal" />}
    >
      <Result of={hedge}>{(result) => <Yields hedge={result} />}</Result>
    </Section>
  );
}
