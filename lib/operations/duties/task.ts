import type { IsoInstant } from "@/lib/exact/irish-time";

/** The next thing that the desk has to do about something. */
export interface Task {
  title: string;
  detail: string;
  action: string;
  href: string;
  dueAt: IsoInstant | null;
}
