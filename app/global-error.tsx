"use client";

import type { ReactElement } from "react";
import ErrorPage from "./error";
import "./globals.css";

/** Shown when the layout itself fails, as it does while the database is down. */
export default function GlobalError({ error }: { error: Error }): ReactElement {
  return (
    <html lang="en-IE">
      <body>
        <title>DC Desk</title>
        <main className="p-6">
          <ErrorPage error={error} />
        </main>
      </body>
    </html>
  );
}
