import type { ReactElement } from "react";
import { Stat } from "@/components/ui/facts";
import { isZero, type DecimalText } from "@/lib/exact/decimal";
import { formatEur } from "@/lib/exact/format";

/** A net without its sign, and who pays it. */
export function NetStat({
  label,
  net,
  buyer = "the buyer",
}: {
  label: string;
  net: DecimalText;
  buyer?: string;
}): ReactElement {
  const direction = net.startsWith("-") ? `From ${buyer} to the seller` : `From the seller to ${buyer}`;
  return (
    <Stat label={label} note={!isZero(net) && direction}>
      {formatEur(net.replace("-", ""))}
    </Stat>
  );
}
