"use client";

import { useState, type ReactElement } from "react";
import { ErrorSummary } from "@/components/form/problems";
import { sendCommand, type Failure } from "@/components/form/send";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Alert } from "@/components/ui/status";
import { useHydrated } from "@/components/ui/use-hydrated";
import { formatInstant } from "@/lib/exact/format";
import type { IsoInstant } from "@/lib/exact/irish-time";
import type { Stop } from "@/lib/sample/clock-stops";
import { DeskTime } from "./desk-time";

interface ClockMoverProps {
  stops: { stop: Stop; name: string; at: IsoInstant }[];
  now: IsoInstant;
  isSupplier: boolean;
}

export function ClockMover({ stops, now, isSupplier }: ClockMoverProps): ReactElement {
  const [open, setOpen] = useState(false);
  const [electForMe, setElectForMe] = useState(false);
  const [moving, setMoving] = useState(false);
  const [failure, setFailure] = useState<Failure>();
  const hydrated = useHydrated();

  async function move(to: Stop): Promise<void> {
    setMoving(true);
    const outcome = await sendCommand("moveSampleClock", { to, electForMe });
    // A full load, so that no page from before the move is left in the router's memory.
    if (outcome.ok) return window.location.reload();
    setFailure(outcome);
    setMoving(false);
  }

  return (
    <>
      <Button small aria-haspopup="dialog" disabled={!hydrated} onClick={() => setOpen(true)}>
        Move the clock
      </Button>
      {open && (
        <Dialog title="Move the clock forward" onClose={() => setOpen(false)}>
          <p>
            It is <DeskTime now={now} />. On the way the other suppliers elect, days close at 12:30, and at
            20:00 the sample desk prices and confirms. A desk user who moves to the next morning keeps that
            work. After the round it issues statements and margin calls each afternoon that they are due, and
            they are paid on time.
          </p>
          {failure && <ErrorSummary failure={failure} />}
          {isSupplier && (
            <label className="flex items-center gap-2">
              <input
                type="checkbox"
                className="accent-accent size-5"
                checked={electForMe}
                onChange={(event) => setElectForMe(event.target.checked)}
              />
              Elect for my supplier on the way too
            </label>
          )}
          <div className="grid gap-2 sm:grid-cols-2">
            {stops.map(({ stop, name, at }) => (
              <button
                key={stop}
                type="button"
                disabled={moving}
                className="button flex-col items-start gap-0 py-2"
                onClick={() => void move(stop)}
              >
                {name} <span className="text-muted text-xs font-normal">{formatInstant(at)}</span>
              </button>
            ))}
          </div>
          {stops.length === 0 && <Alert>Delivery is over. Reset the sample to run it again.</Alert>}
          {moving && <Alert>Playing out the time in between…</Alert>}
        </Dialog>
      )}
    </>
  );
}
