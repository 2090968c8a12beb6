export interface Caps {
  /** Of processor time, so that neither a busy machine nor a wait for a lock counts against the work. */
  seconds: number;
  /** Of the whole process, in memory. */
  megabytes: number;
}

export interface Task {
  name: string;
  input: unknown;
  caps: Caps;
  requestId: string | undefined;
}

/** An error travels as its fields, since a copy of the error itself would lose its name. */
export type Reply = ({ result: unknown } | { error: object }) & { megabytes: number };

/** What the watchdog is told: null between tasks. */
export type Watch = (Caps & { cpuBefore: NodeJS.CpuUsage }) | null;
