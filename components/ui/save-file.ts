/** Hands the browser a file that the page made. */
export function saveFile(name: string, content: Uint8Array | string): void {
  const url = URL.createObjectURL(
    new Blob([typeof content === "string" ? content : new Uint8Array(content)]),
  );
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  // The download starts after this task, and needs the address until then.
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
