"use client";

import type { ReactElement } from "react";
import { ResponsiveContainer } from "recharts";

/** Each has at least 3:1 contrast on white, and they stay apart under the common kinds of colour blindness. */
export const SERIES_COLOURS = ["#0b5cad", "#c2570c", "#14805e", "#8a4fb0", "#526070", "#b02318"] as const;

/** Spread these on the recharts parts, so that every chart looks the same. */
export const AXIS = { stroke: "#7d8a99", tick: { fill: "#526070", fontSize: 12 }, tickLine: false } as const;
export const GRID = { stroke: "#e6eaef", vertical: false } as const;

/** €250k, €1.5m */
export function euroTick(value: number): string {
  if (value >= 1_000_000) return `€${value / 1_000_000}m`;
  return value >= 1000 ? `€${value / 1000}k` : `€${value}`;
}

/** Frames one recharts chart. The caption says in words what it shows. */
export function Chart({
  caption,
  height = 260,
  children,
}: {
  caption: string;
  height?: number;
  children: ReactElement;
}): ReactElement {
  return (
    <figure className="min-w-0 text-xs">
      <ResponsiveContainer width="100%" height={height} initialDimension={{ width: 320, height }}>
        {children}
      </ResponsiveContainer>
      <figcaption className="text-muted mt-1">{caption}</figcaption>
    </figure>
  );
}
