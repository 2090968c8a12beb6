"use client";

import { type ReactElement, type ReactNode } from "react";
import { Badge } from "@/components/ui/status";
import { present } from "@/lib/exact/collections";
import { withoutBlankRows } from "../blank-rows";
import { Switcher } from "../switcher";
import { ToolFrame } from "../tool-frame";
import { useTool, type ToolWork } from "../use-tool";
import { AllocationSection } from "./allocation-section";
import { BasisSection } from "./basis-section";
import { placeProblems, problemsOf, type Delivery } from "./calculate";
import { DefaultSection } from "./default-section";
import { DelaySection } from "./delay-section";
import { DocumentsSection } from "./documents-section";
import { EdspSection } from "./edsp-section";
import { EXAMPLE } from "./example";
import { exportTables } from "./export-tables";
import { GiltsSection } from "./gilts-section";
import { Headlines } from "./headlines";
import { HedgeSection } from "./hedge-section";
import { calculateDelivery, INPUTS } from "./inputs";
import { InvoiceSection } from "./invoice-section";
import { ListSection } from "./list-section";
import { NoticeSection } from "./notice-section";
import { ShiftsSection } from "./shifts-section";
import { SAVE_FORMAT, type Values } from "./values";
import { VIEW_IDS, ViewContext, viewOf, VIEWS, type View } from "./views";

const CALCULATOR = { example: EXAMPLE, inputs: INPUTS, calculate: calculateDelivery };

function sectionsOf(values: Values, delivery: Delivery, work: ToolWork<Values>): ReactElement {
  const { calendar, notice, list, basis, shifts, hedge, edsp, chosen, invoice } = delivery;
  switch (values.view) {
    case "basis":
      return (
        <>
          <BasisSection values={values} calendar={calendar} basis={basis} />
          {basis.result?.length !== 0 && <ShiftsSection shifts={shifts} />}
          <HedgeSection hedge={hedge} />
        </>
      );
    case "gilts":
      return (
        <>
          <GiltsSection values={values} work={work} />
          <ListSection values={values} list={list} />
        </>
      );
    case "invoice":
      return (
        <>
          <NoticeSection calendar={calendar} notice={notice} />
          <EdspSection notice={notice} edsp={edsp} />
          <InvoiceSection values={values} calendar={calendar} list={list} chosen={chosen} invoice={invoice} />
        </>
      );
    case "allocation":
      return (
        <>
          <AllocationSection values={values} {...delivery} />
          <DocumentsSection values={values} {...delivery} />
        </>
      );
    case "delay":
      return (
        <>
          <DelaySection calendar={calendar} invoice={invoice} />
          <DefaultSection values={values} outcome={delivery.default} />
        </>
      );
  }
}

export function GiltsTool(): ReactElement {
  const tool = useTool(SAVE_FORMAT, CALCULATOR);
  const values = tool.input;
  const { view } = values;
  const show = (next: View): void => tool.form.setValue("view", next);
  const delivery = placeProblems(
    present(tool.result, "an outcome for each part"),
    withoutBlankRows(tool.form.getValues()).place,
  );
  const problems = problemsOf(delivery);
  const choices = VIEW_IDS.map((id): [View, ReactNode] => {
    const count = problems.filter((problem) => viewOf(problem) === id).length;
    return [
      id,
      <>
        {VIEWS[id].label} {count > 0 && <Badge tone="bad">{count} to mend</Badge>}
      </>,
    ];
  });
  return (
    <ToolFrame
      title="Gilt futures delivery"
      lead="From the cheapest gilt to its invoice under Liffe's Exchange Contract No. 144, on London business days. The worked example's gilts, prices and parties are invented."
      tool={{ ...tool, problems }}
      tables={() => exportTables(values, delivery)}
    >
      <ViewContext value={{ view, show }}>
        <Headlines values={values} delivery={delivery} />
        <Switcher label="Part of the delivery" choices={choices} current={view} onChoose={show} />
        {sectionsOf(values, delivery, tool.work)}
      </ViewContext>
    </ToolFrame>
  );
}
