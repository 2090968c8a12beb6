"use client";

import Link, { useLinkStatus } from "next/link";
import { usePathname } from "next/navigation";
import type { ReactElement } from "react";

export interface Tab {
  href: string;
  label: string;
}

const LOOKS = {
  light: "text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink",
  dark: "text-slate-300 hover:text-white focus-visible:outline-white aria-[current]:border-sky-300 aria-[current]:text-white",
};

function TabLabel({ label }: { label: string }): ReactElement {
  return <span className={useLinkStatus().pending ? "animate-pulse" : ""}>{label}</span>;
}

/** Links to sibling pages. The current one is that with the longest address which the path starts with. */
export function Tabs({
  label,
  tabs,
  look = "light",
}: {
  label: string;
  tabs: Tab[];
  look?: keyof typeof LOOKS;
}): ReactElement {
  const path = usePathname();
  const [current] = tabs
    .filter(({ href }) => `${path}/`.startsWith(`${href}/`))
    .sort((a, b) => b.href.length - a.href.length);
  return (
    <nav
      aria-label={label}
      className={`flex flex-wrap gap-x-3 sm:gap-x-5 print:hidden ${look === "light" ? "border-line border-b" : ""}`}
    >
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          prefetch={false}
          aria-current={tab === current ? "page" : undefined}
          className={`border-b-2 border-transparent py-2 font-medium whitespace-nowrap ${LOOKS[look]}`}
        >
          <TabLabel label={tab.label} />
        </Link>
      ))}
    </nav>
  );
}
