/** The proxy puts the page's own address here, since a server component cannot otherwise see it. */
export const PATH_HEADER = "x-dc-desk-path";

const HERE = "http://desk.invalid";

/** The page to go to after signing in, if it is one of this desk's. Anything else is dropped. */
export function returnPath(asked: unknown): string | undefined {
  const url = typeof asked === "string" && asked.startsWith("/") ? URL.parse(asked, HERE) : null;
  // Tested after parsing, which turns "/.//host" into "//host".
  if (url?.origin !== HERE || /^\/($|\/|api\/|sign-in)/.test(url.pathname)) return undefined;
  return url.pathname + url.search;
}

export function withReturnPath(page: "/sign-in" | "/sign-in/continue", asked: unknown): string {
  const next = returnPath(asked);
  return next ? `${page}?${new URLSearchParams({ next })}` : page;
}
