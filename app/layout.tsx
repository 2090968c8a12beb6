import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { Header } from "@/components/shell/header";
import { SampleBanner } from "@/components/shell/sample-banner";
import { deskClock } from "@/lib/platform/clock";
import { visitorContext } from "@/lib/web/page";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: "DC Desk", template: "%s · DC Desk" },
  icons: "/icon.svg",
};

// Every page depends on who asks, and carries a script nonce of its own.
export const dynamic = "force-dynamic";

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactElement> {
  const context = await visitorContext();
  const { mode } = await deskClock();
  return (
    <html lang="en-IE">
      <body data-person={context?.actor.id} className="flex min-h-dvh flex-col">
        <a href="#main" className="link sr-only focus:not-sr-only focus:p-2">
          Skip to the content
        </a>
        {mode === "sample" && <SampleBanner context={context} />}
        <Header context={context} />
        <main id="main" className="mx-auto w-full max-w-page flex-1 px-3 py-5 sm:px-6">
          {children}
        </main>
        <footer className="text-muted mx-auto w-full max-w-page px-3 pb-4 text-xs sm:px-6">
          Unless a page says otherwise, times are Irish time and sections are those of the Directed Contract
          Subscription Rules. DC Desk is not an official system of ESB or of any regulator.{" "}
          <Link href="/docs/api" prefetch={false} className="link">
            API reference
          </Link>
        </footer>
      </body>
    </html>
  );
}
