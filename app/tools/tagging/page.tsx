import type { Metadata } from "next";
import type { ReactElement } from "react";
import { TaggingTool } from "@/components/tools/tagging/tagging-tool";

export const metadata: Metadata = { title: "Balancing action tagging" };

export default function TaggingPage(): ReactElement {
  return <TaggingTool />;
}
