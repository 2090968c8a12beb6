"use client";

import { useState, type ReactElement } from "react";
import { present } from "@/lib/exact/collections";
import { withoutBlankRows } from "../blank-rows";
import { ToolFrame } from "../tool-frame";
import { useTool } from "../use-tool";
import { AllocationSection } from "./allocation-section";
import { BasisSection } from "./basis-section";
import { deliveryCalculator, placeProblems, problemsOf } from "./calculate";
import { ContractSection } from "./contract-section";
import { EdspSection } from "./edsp-section";
import { EXAMPLE } from "./example";
import { exportTables } from "./export-tables";
import { GiltsSection } from "./gilts-section";
import { InvoiceSection } from "./invoice-section";
import { ListSection } from "./list-section";
import { NoticeSection } from "./notice-section";
import { valuesSchema } from "./values";

const PARTS = {
  notice: "Notice",
  gilts: "Gilts",
  list: "Deliverable list",
  basis: "Cheapest to deliver",
  edsp: "Settlement price",
  invoice: "Invoice",
  allocation: "Allocation",
};

export function GiltsTool(): ReactElement {
  const [calculate] = useState(deliveryCalculator);
  const tool = useTool({ id: "gilts", version: 1, schema: valuesSchema, example: EXAMPLE, calculate });
  const values = tool.input;
  const delivery = placeProblems(
    present(tool.result, "an outcome for each part"),
    withoutBlankRows(tool.form.getValues()).place,
  );
  const { calendar, notice, list, basis, edsp, invoice, allocation } = delivery;
  return (
    <ToolFrame
      title="Gilt futures delivery"
      lead="From notice to invoice under Liffe's Exchange Contract No. 144, on London business days. The worked example's gilts, prices and buyers are invented."
      tool={{ ...tool, problems: problemsOf(delivery) }}
      tables={() => exportTables(values, delivery)}
    >
      <nav aria-label="On this page" className="flex flex-wrap gap-x-5 print:hidden">
        {Object.entries(PARTS).map(([id, label]) => (
          <a key={id} href={`#${id}`} className="link py-0.5">
            {label}
          </a>
        ))}
      </nav>
      <ContractSection values={values} calendar={calendar} />
      <NoticeSection calendar={calendar} notice={notice} />
      <GiltsSection />
      <ListSection list={list} />
      <BasisSection calendar={calendar} basis={basis} repoRate={values.repoRate} />
      <EdspSection notice={notice} edsp={edsp} />
      <InvoiceSection values={values} list={list} invoice={invoice} />
      <AllocationSection allocation={allocation} />
    </ToolFrame>
  );
}
