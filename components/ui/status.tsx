import type { ReactElement, ReactNode } from "react";

export type Tone = "neutral" | "info" | "good" | "warn" | "bad";

const TONES: Record<Tone, string> = {
  neutral: "bg-wash text-muted",
  info: "bg-accent-wash text-accent",
  good: "bg-good-wash text-good",
  warn: "bg-warn-wash text-warn",
  bad: "bg-bad-wash text-bad",
};

/** Status is a word as well as a colour. */
export function Badge({ tone = "neutral", children }: { tone?: Tone; children: ReactNode }): ReactElement {
  return (
    <span
      className={`inline-block rounded px-1.5 py-0.5 text-xs font-semibold whitespace-nowrap ${TONES[tone]}`}
    >
      {children}
    </span>
  );
}

export function Alert({
  tone = "info",
  title,
  children,
}: {
  tone?: Tone;
  title?: string;
  children?: ReactNode;
}): ReactElement {
  return (
    <div
      role={tone === "bad" ? "alert" : "status"}
      className={`rounded-md border-l-4 border-current px-3.5 py-2.5 ${TONES[tone]}`}
    >
      {title && <p className="font-semibold">{title}</p>}
      {children && <div className="text-ink">{children}</div>}
    </div>
  );
}

export function Progress({
  label,
  done,
  total,
}: {
  label: string;
  done: number;
  total: number;
}): ReactElement {
  return (
    <label className="text-muted flex flex-wrap items-center gap-x-3">
      {label}
      <progress className="accent-accent h-3 min-w-32 flex-1" value={done} max={Math.max(1, total)} />
    </label>
  );
}

export function Bullets({ items }: { items: string[] }): ReactElement {
  return (
    <ul className="list-disc space-y-1 pl-5">
      {items.map((item, index) => (
        <li key={index}>{item}</li>
      ))}
    </ul>
  );
}
