"use client";

import { usePathname, useRouter } from "next/navigation";
import type { ReactElement } from "react";
import type { RoundSelection } from "@/lib/web/current-round";

/** Switches the page to another round. With only one, there is nothing to draw. */
export function RoundPicker({ round, rounds }: RoundSelection): ReactElement | null {
  const router = useRouter();
  const path = usePathname();
  if (rounds.length < 2) return null;
  return (
    <select
      aria-label="Round"
      className="input w-auto max-w-64 print:hidden"
      value={round?.id}
      onChange={(event) => router.push(`${path}?round=${event.target.value}`)}
    >
      {rounds.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}
