import type { Metadata } from "next";
import type { ReactElement } from "react";
import { DecrementsTool } from "@/components/tools/decrements/decrements-tool";

export const metadata: Metadata = { title: "Auction decrements" };

export default function DecrementsPage(): ReactElement {
  return <DecrementsTool />;
}
