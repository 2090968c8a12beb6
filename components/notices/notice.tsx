"use client";

import { useRouter } from "next/navigation";
import type { ReactElement, ReactNode } from "react";
import { sendCommand } from "@/components/form/send";

/** Opening it marks it read. If that fails, it simply stays new. */
export function Notice({
  id,
  unread,
  children,
}: {
  id: string;
  unread: boolean;
  children: ReactNode;
}): ReactElement {
  const router = useRouter();
  async function markRead(): Promise<void> {
    if ((await sendCommand("markNoticeRead", { id })).ok) router.refresh();
  }
  return (
    <details
      className="px-3 py-2.5 sm:px-4"
      onToggle={({ currentTarget }) => currentTarget.open && unread && void markRead()}
    >
      {children}
    </details>
  );
}
