/** What a notice says now, in an inbox or a mail. */
export function bodyOf({ body, isWithheld }: { body: string; isWithheld: boolean }): string {
  return isWithheld
    ? "This notice had figures from a form that the desk has since withdrawn, so they are no longer shown. The election's page has its outcome as it stands."
    : body;
}
