import type { Metadata } from "next";
import type { ReactElement } from "react";
import { GiltsTool } from "@/components/tools/gilts/gilts-tool";

export const metadata: Metadata = { title: "Gilt futures delivery" };

export default function GiltsPage(): ReactElement {
  return <GiltsTool />;
}
