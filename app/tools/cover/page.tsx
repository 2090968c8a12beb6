import type { Metadata } from "next";
import type { ReactElement } from "react";
import { CoverTool } from "@/components/tools/cover/cover-tool";

export const metadata: Metadata = { title: "Credit cover" };

export default function CoverPage(): ReactElement {
  return <CoverTool />;
}
