import { present } from "@/lib/exact/collections";
import type { PresentedToken } from "@/lib/operations/tokens/present-token";
import { downloadResponse } from "@/lib/web/download";
import { problem } from "@/lib/web/problem";
import { guardedRoute } from "@/lib/web/route";
import { admit } from "./admit";
import { API_ROOT, type Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { openApiDocument } from "./openapi";
import { inputReader } from "./read-input";

type Params = Record<string, string>;

interface Route {
  method: string;
  pattern: RegExp;
  answer: (request: Request, url: URL, params: Params) => Promise<Response>;
}

function patternOf(path: string): RegExp {
  return new RegExp(`^${API_ROOT}${path.replaceAll(".", "\\.").replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`);
}

function toRoute(endpoint: Endpoint): Route {
  const readInput = inputReader(endpoint);

  async function answer(request: Request, url: URL, params: Params): Promise<Response> {
    const headers: Record<string, string> = {};
    let admitted: PresentedToken | undefined;
    const route = guardedRoute(
      async () => (admitted = await admit(request, endpoint, headers)).actor,
      async (context) => {
        const token = present(admitted, "a token");
        const input = await readInput(request, url, params);
        if ("download" in endpoint) return downloadResponse(await endpoint.download(context, input, token));
        // Parsing drops whatever the schema does not name, so nothing undocumented leaves the desk.
        return Response.json(endpoint.response.parse(await endpoint.run(context, input, token)), {
          status: endpoint.status,
        });
      },
    );
    const response = await route(request, { params: Promise.resolve(params) });
    for (const [name, value] of Object.entries(headers)) response.headers.set(name, value);
    return response;
  }

  return { method: endpoint.method, pattern: patternOf(endpoint.path), answer };
}

const ROUTES: Route[] = [
  ...ENDPOINTS.map(toRoute),
  {
    method: "GET",
    pattern: patternOf("/openapi.json"),
    answer: () => Promise.resolve(Response.json(openApiDocument())),
  },
];

/** Answers any request under API_ROOT. It awaits nothing before the route stamps the arrival. */
export async function serveApi(request: Request): Promise<Response> {
  const url = new URL(request.url);
  const atPath = ROUTES.filter(({ pattern }) => pattern.test(url.pathname));
  if (atPath.length === 0)
    return problem("not-found", `There is no such endpoint. They are listed at ${API_ROOT}/openapi.json.`);

  const route = atPath.find(({ method }) => method === (request.method === "HEAD" ? "GET" : request.method));
  if (!route) {
    const allowed = atPath
      .flatMap(({ method }) => (method === "GET" ? ["GET", "HEAD"] : method))
      .sort()
      .join(", ");
    const response = problem("method-not-allowed", `This endpoint takes only ${allowed}.`);
    response.headers.set("Allow", allowed);
    return response;
  }
  const segments = Object.entries(route.pattern.exec(url.pathname)?.groups ?? {});
  return route.answer(
    request,
    url,
    Object.fromEntries(segments.map(([name, segment]) => [name, decodeURIComponent(segment)])),
  );
}
