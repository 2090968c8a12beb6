"use client";

import type { ReactElement } from "react";
import { Dialog } from "@/components/ui/dialog";
import { Actions } from "@/components/ui/page";
import { formatCount } from "@/lib/exact/format";
import type { PersonsLink } from "@/lib/ledger/people/links";
import { CopyButton } from "./copy-button";

export function LinkDialog({ link, onClose }: { link: PersonsLink; onClose: () => void }): ReactElement {
  const address = location.origin + link.path;
  return (
    <Dialog
      title={link.mailedTo ? `A link is on its way to ${link.name}` : `Send this to ${link.name}`}
      onClose={onClose}
    >
      <p>
        {link.mailedTo ? `The desk is mailing it to ${link.mailedTo}` : "The desk does not send it"}, and
        cannot show it again. It works once, within {formatCount(link.hoursValid / 24, "day")}. Whoever holds
        it can set the password, so send it in a way that you trust.
      </p>
      <textarea
        aria-label="One-time link"
        readOnly
        rows={3}
        className="input font-mono break-all"
        value={address}
        onFocus={(event) => event.target.select()}
      />
      <Actions>
        <CopyButton label="Copy link" text={address} />
      </Actions>
    </Dialog>
  );
}
