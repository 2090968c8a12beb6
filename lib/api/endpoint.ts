import type { z } from "zod";
import type { Context } from "@/lib/ledger/base/context";
import type { Allowance, PresentedToken } from "@/lib/operations/tokens/present-token";
import type { Scope } from "@/lib/operations/tokens/scopes";
import type { Download } from "@/lib/web/download";

export const API_ROOT = "/api/v1";

type Shape = z.ZodRawShape;
type Values<Fields extends Shape> = z.output<z.ZodObject<Fields>>;

interface Description<Params extends Shape, Query extends Shape, Headers extends Shape, Body extends Shape> {
  /** The operationId, which becomes a method's name in a generated client. */
  id: string;
  method: "GET" | "POST";
  /** Under API_ROOT, as in /rounds/{roundId}. */
  path: string;
  summary: string;
  description: string;
  /** The token needs one of these. Without any, every token will do. */
  scopes: Scope[];
  allowance?: Allowance;
  params?: Params;
  query?: Query;
  headers?: Headers;
  body?: Body;
  /** A body that works in the sample round. */
  example?: object;
  /** The answer's status, if not 200. */
  status?: 201;
  /** When the answer is 409. */
  conflict?: string;
}

type Run<Input, Result> = (context: Context, input: Input, token: PresentedToken) => Promise<Result>;

type Answer<Input, Response extends z.ZodType> =
  | { response: Response; run: Run<Input, z.input<Response>> }
  /** `files` are the media types that the download can have. */
  | { files: string[]; download: Run<Input, Download> };

/** One row of the table from which both the routes and the OpenAPI document are made. */
export type Endpoint = Description<Shape, Shape, Shape, Shape> & Answer<Record<string, unknown>, z.ZodType>;

type None = Record<never, never>;

/** Checks at compile time that `run` takes what the request's schemas give, and gives what the response's takes. */
export function endpoint<
  Response extends z.ZodType,
  Params extends Shape = None,
  Query extends Shape = None,
  Headers extends Shape = None,
  Body extends Shape = None,
>(
  definition: Description<Params, Query, Headers, Body> &
    Answer<NoInfer<Values<Params & Query & Headers & Body>>, Response>,
): Endpoint {
  return definition as Endpoint;
}
