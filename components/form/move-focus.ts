/**
 * Moves to another input of the same table, at once. The form library's own setFocus waits for a timer, and
 * digits typed meanwhile would land in the cell that was left.
 */
export function moveFocus(from: HTMLElement, name: string): void {
  const target = from.closest("table")?.querySelector<HTMLInputElement>(`input[name="${CSS.escape(name)}"]`);
  target?.focus();
  target?.select();
}
