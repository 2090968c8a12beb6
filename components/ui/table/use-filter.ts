import { useRouter, useSearchParams } from "next/navigation";
import { useState } from "react";
import { FILTER_KEYS, type TableFilter } from "@/lib/files/filter-table";

/**
 * A table's filter, kept in the address under `prefix`, or only in memory if that is null. Changing one of
 * `serverKeys` asks for the page again.
 */
export function useFilter(
  prefix: string | null,
  serverKeys: string[],
): [TableFilter, (change: TableFilter) => void] {
  const router = useRouter();
  const params = useSearchParams();
  const inAddress = JSON.stringify(
    Object.fromEntries(FILTER_KEYS.map((key) => [key, (prefix !== null && params.get(prefix + key)) || ""])),
  );
  // The address lags behind typing, so the filter is state, and follows only an address that it did not write.
  const [filter, setFilter] = useState(() => JSON.parse(inAddress) as TableFilter);
  const [seen, setSeen] = useState(inAddress);
  const [written, setWritten] = useState<string[]>([]);
  if (seen !== inAddress) {
    setSeen(inAddress);
    setWritten(written.includes(inAddress) ? written.slice(written.indexOf(inAddress) + 1) : []);
    if (!written.includes(inAddress)) setFilter(JSON.parse(inAddress) as TableFilter);
  }

  function change(changed: TableFilter): void {
    const next = { ...filter, ...changed };
    setFilter(next);
    if (prefix === null) return;
    setWritten([...written, JSON.stringify(next)]);
    const url = new URL(location.href);
    for (const [key, value] of Object.entries(next)) {
      if (value) url.searchParams.set(prefix + key, value);
      else url.searchParams.delete(prefix + key);
    }
    if (serverKeys.some((key) => key in changed)) router.replace(url.href, { scroll: false });
    else history.replaceState(null, "", url);
  }
  return [filter, change];
}
