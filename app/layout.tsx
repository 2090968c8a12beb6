import type { Metadata } from "next";
import type { ReactElement, ReactNode } from "react";
import "./globals.css";

export const metadata: Metadata = { title: { default: "DC Desk", template: "%s · DC Desk" } };

export default function RootLayout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en-IE">
      <body>
        <main id="main" className="mx-auto w-full max-w-7xl flex-1 px-3 py-5 sm:px-6">
          {children}
        </main>
      </body>
    </html>
  );
}
