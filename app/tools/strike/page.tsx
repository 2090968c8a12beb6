import type { Metadata } from "next";
import type { ReactElement } from "react";
import { StrikeTool } from "@/components/tools/strike/strike-tool";

export const metadata: Metadata = { title: "Strike price" };

export default function StrikePage(): ReactElement {
  return <StrikeTool />;
}
