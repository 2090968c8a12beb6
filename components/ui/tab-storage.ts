// What a tab remembers through a reload. It is never sent, and belongs to whoever the page was drawn for.

const PREFIX = "dc-desk-tab/";
let signedOut = false;

/** Storage can be switched off or full. A form then works as before, but does not survive a reload. */
function withStorage<Result>(work: (storage: Storage, own: string) => Result): Result | null {
  try {
    return work(window.sessionStorage, `${PREFIX}${document.body.dataset.person ?? ""}/`);
  } catch {
    return null;
  }
}

function removeAll(storage: Storage, but?: string): void {
  for (const key of Object.keys(storage)) {
    if (key.startsWith(PREFIX) && !(but && key.startsWith(but))) storage.removeItem(key);
  }
}

export function keptInTab(name: string): string | null {
  return withStorage((storage, own) => {
    // A lapsed session leaves its work for the same person's return, but not past another's arrival.
    if (document.body.dataset.person) removeAll(storage, own);
    return storage.getItem(own + name);
  });
}

/** Null forgets it. Says whether it was done. */
export function keepInTab(name: string, text: string | null): boolean {
  const done = withStorage((storage, own) => {
    storage.removeItem(own + name);
    if (text !== null && !signedOut) storage.setItem(own + name, text);
    return true;
  });
  return done ?? false;
}

/** For signing out. Nothing more is kept, not even as the page is left. */
export function clearTab(): void {
  signedOut = true;
  withStorage((storage) => removeAll(storage));
}
