import Link from "next/link";
import type { ReactElement } from "react";
import { SignOutButton } from "@/components/accounts/sign-out-button";
import { Tabs, type Tab } from "@/components/ui/tabs";
import type { Role } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { countUnread } from "@/lib/operations/notices/inbox";
import { DeskTime } from "./desk-time";

const OVERSIGHT: Tab[] = [
  { href: "/reports", label: "Reports" },
  { href: "/audit", label: "Audit log" },
];
const DESK: Tab[] = [
  { href: "/desk", label: "Duties" },
  { href: "/desk/rounds", label: "Rounds" },
  { href: "/desk/prices", label: "Quotes" },
  { href: "/desk/pool-prices", label: "Pool prices" },
  { href: "/desk/suppliers", label: "Suppliers" },
];
const SUPPLIER: Tab[] = [
  { href: "/supplier", label: "Home" },
  { href: "/supplier/elections", label: "Elections" },
  { href: "/supplier/trades", label: "Trades" },
  { href: "/supplier/holdings", label: "Holdings" },
  { href: "/supplier/statements", label: "Statements" },
  { href: "/supplier/margin", label: "Margin" },
  { href: "/supplier/market", label: "Market" },
];
const TABS: Record<Role, Tab[]> = {
  administrator: [...DESK, { href: "/desk/people", label: "People" }, ...OVERSIGHT],
  desk: [...DESK, ...OVERSIGHT],
  regulator: [{ href: "/regulator", label: "Home" }, ...OVERSIGHT],
  trader: SUPPLIER,
  viewer: SUPPLIER,
};
const TOOLS: Tab = { href: "/tools", label: "Tools" };

async function tabsFor(context: Context | null): Promise<Tab[]> {
  if (!context) return [TOOLS, { href: "/sign-in", label: "Sign in" }];
  const unread = await countUnread(context, {});
  return [
    ...TABS[context.actor.role],
    TOOLS,
    { href: "/inbox", label: unread > 0 ? `Inbox (${unread})` : "Inbox" },
  ];
}

export async function Header({ context }: { context: Context | null }): Promise<ReactElement> {
  return (
    <header className="bg-navy text-white print:hidden">
      <div className="mx-auto flex max-w-page flex-wrap items-center gap-x-6 px-3 sm:px-6">
        <Link
          href="/"
          prefetch={false}
          className="py-2.5 text-base font-semibold tracking-tight focus-visible:outline-white"
        >
          DC Desk
        </Link>
        <div className={context ? "order-last w-full xl:order-none xl:w-auto" : "ml-auto"}>
          <Tabs label="Main" look="dark" tabs={await tabsFor(context)} />
        </div>
        {context && (
          <div className="flex min-w-0 flex-1 items-center justify-end gap-x-4 text-xs text-slate-300">
            <span className="max-sm:hidden">
              <DeskTime now={context.arrivedAt.toISOString()} />
            </span>
            <Link
              href="/account"
              prefetch={false}
              title="Your account"
              className="truncate py-2 text-white underline underline-offset-2 focus-visible:outline-white"
            >
              {context.actor.name}
            </Link>
            <SignOutButton />
          </div>
        )}
      </div>
    </header>
  );
}
