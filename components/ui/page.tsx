import Link from "next/link";
import type { ReactElement, ReactNode } from "react";

interface PageProps {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  back?: { href: string; label: string };
  /** For a short form or a letter. */
  narrow?: boolean;
  children?: ReactNode;
}

export function Page({ title, lead, actions, back, narrow, children }: PageProps): ReactElement {
  return (
    <div className={`mx-auto flex flex-col gap-4 ${narrow ? "max-w-3xl" : ""}`}>
      <header className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
        <div className="min-w-0">
          {back && (
            <Link href={back.href} prefetch={false} className="link mb-1 inline-block py-0.5 print:hidden">
              ← {back.label}
            </Link>
          )}
          <h1 className="text-xl font-semibold tracking-tight sm:text-2xl">{title}</h1>
          {lead && <div className="text-muted mt-1 max-w-3xl">{lead}</div>}
        </div>
        {actions && <Actions>{actions}</Actions>}
      </header>
      {children}
    </div>
  );
}

interface SectionProps {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  id?: string;
  children?: ReactNode;
}

export function Section({ title, lead, actions, id, children }: SectionProps): ReactElement {
  return (
    <section id={id} aria-label={title} className="card flex flex-col gap-3 p-3 sm:p-4">
      <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-2">
        <div className="min-w-0 flex-1 basis-64">
          <h2 className="text-base font-semibold">{title}</h2>
          {lead && <div className="text-muted mt-0.5 max-w-3xl">{lead}</div>}
        </div>
        {actions && <Actions>{actions}</Actions>}
      </div>
      {children}
    </section>
  );
}

/** What is finished or rarely needed, folded away under its title. */
export function Fold({
  title,
  open,
  children,
}: {
  title: string;
  open?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <details open={open} className="card">
      <summary className="p-3 text-base font-semibold sm:px-4">{title}</summary>
      <div className="flex flex-col gap-3 px-3 pb-3 sm:px-4 sm:pb-4">{children}</div>
    </details>
  );
}

export function Actions({ children }: { children: ReactNode }): ReactElement {
  return <div className="flex flex-wrap items-center gap-2">{children}</div>;
}

/** Side by side on a wide screen. */
export function Columns({ children }: { children: ReactNode }): ReactElement {
  return <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-2">{children}</div>;
}

export function Empty({ children }: { children: ReactNode }): ReactElement {
  return (
    <p className="border-line text-muted rounded-md border border-dashed px-4 py-5 text-center">{children}</p>
  );
}

/** Lets something wide scroll sideways on a phone, by keyboard too. */
export function Scroll({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className="scroll-shadows relative overflow-x-auto print:overflow-visible"
    >
      {children}
    </div>
  );
}
