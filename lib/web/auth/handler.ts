import NextAuth, { type AuthOptions } from "next-auth";
import { NextRequest, NextResponse } from "next/server";
import { found } from "@/lib/ledger/base/errors";
import { randomToken } from "@/lib/ledger/people/random-token";
import { askForPasswordLink } from "@/lib/operations/accounts/forgotten-password";
import { endSession, type Visitor } from "@/lib/operations/accounts/sessions";
import { problemResponse } from "../problem";
import { readJson } from "../read-body";
import { requireSameOrigin } from "../same-origin";
import { browserCookie, sessionTokenIn } from "./cookies";
import { authOptions } from "./options";
import type { Attempt } from "./providers";

/** Anyone may send these forms. */
const MAX_BYTES = 16 * 1024;

interface Route {
  params: Promise<{ nextauth: string[] }>;
}

function visitorOf(request: NextRequest): Visitor {
  const browserToken = request.cookies.get(browserCookie().name)?.value ?? "";
  return {
    // The last entry is the one that our own proxy added. With no proxy, Next puts the socket's address there.
    networkAddress: request.headers.get("x-forwarded-for")?.split(",").at(-1)?.trim().slice(0, 64) ?? "",
    browserToken: /^[\w-]{43}$/.test(browserToken) ? browserToken : randomToken(),
  };
}

/** The parts of next-auth that the desk uses. The rest, such as its route that writes to the log, stay shut. */
function endpoints({ providers }: AuthOptions): string[] {
  return [
    "GET csrf",
    "POST signout",
    ...providers.flatMap(({ id, type }) =>
      type === "oauth" ? [`POST signin/${id}`, `GET callback/${id}`] : [`POST callback/${id}`],
    ),
  ];
}

/** next-auth would read a body of any size, and fail on a `callbackUrl` that is not text. */
async function checkedPost(request: NextRequest): Promise<NextRequest> {
  requireSameOrigin(request);
  const fields = Object.entries((await readJson(request, MAX_BYTES)) ?? {}).filter(
    ([, value]) => typeof value === "string",
  );
  return new NextRequest(request.url, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ ...Object.fromEntries(fields), json: "true" }),
  });
}

/** next-auth's own redirect copies the error from the query into a header unescaped. */
function backToSignIn(request: NextRequest): Response {
  const error = request.nextUrl.searchParams.get("error") === "AccessDenied" ? "AccessDenied" : "Failed";
  return new Response(null, { status: 302, headers: { Location: `/sign-in?error=${error}` } });
}

async function answer(request: NextRequest, route: Route): Promise<Response> {
  const asked = `${request.method} ${(await route.params).nextauth.join("/")}`;
  if (asked === "GET error" || asked === "GET signin") return backToSignIn(request);

  const attempt: Attempt = { visitor: visitorOf(request) };
  const options = await authOptions(attempt);
  found(
    endpoints(options).find((endpoint) => endpoint === asked),
    "way to sign in",
  );

  const checked = request.method === "POST" ? await checkedPost(request) : request;
  const response = (await NextAuth(checked, route, options)) as Response;
  if (attempt.refusal) return problemResponse(attempt.refusal);

  const oldToken = await sessionTokenIn(request.cookies);
  if (oldToken && (attempt.sessionToken || asked === "POST signout")) await endSession(oldToken);
  if (attempt.sessionToken) {
    const { name, options: cookieOptions } = browserCookie();
    const carrier = new NextResponse();
    carrier.cookies.set(name, attempt.visitor.browserToken, cookieOptions);
    for (const cookie of carrier.headers.getSetCookie()) response.headers.append("Set-Cookie", cookie);
  }
  return response;
}

export async function handleAuth(request: NextRequest, route: Route): Promise<Response> {
  const response = await answer(request, route).catch(problemResponse);
  response.headers.set("Cache-Control", "no-store");
  return response;
}

export async function handleForgottenPassword(request: NextRequest): Promise<Response> {
  try {
    requireSameOrigin(request);
    await askForPasswordLink(visitorOf(request), await readJson(request));
    return Response.json(null, { headers: { "Cache-Control": "no-store" } });
  } catch (error) {
    return problemResponse(error);
  }
}
