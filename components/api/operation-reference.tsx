import { Fragment, type ReactElement, type ReactNode } from "react";
import { Scroll } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import { curlFor, fieldsOf, toField, type PlacedOperation } from "@/lib/api/reference";
import { FieldList, FieldType } from "./field-list";
import { Prose } from "./prose";

function Part({ title, children }: { title: ReactNode; children?: ReactNode }): ReactElement {
  return (
    <div>
      <h4 className="py-1 font-medium">{title}</h4>
      {children}
    </div>
  );
}

/** The answers that are the operation's own. Those that any may give are listed once, at the top of the page. */
function Answers({ responses }: Pick<PlacedOperation, "responses">): ReactElement {
  return (
    <>
      {Object.entries(responses).map(([status, response]) => {
        if (!("content" in response)) return <Fragment key={status} />;
        const schema = response.content["application/json"]?.schema;
        const what = schema?.$ref ? (
          <FieldType field={toField("", schema)} />
        ) : schema ? (
          "a page"
        ) : (
          response.description
        );
        return (
          <Part
            key={status}
            title={
              <>
                Answer {status}: <span className="font-normal">{what}</span>
              </>
            }
          >
            {schema?.properties && <FieldList fields={fieldsOf(schema)} />}
          </Part>
        );
      })}
    </>
  );
}

export function OperationReference({
  operation,
  origin,
}: {
  operation: PlacedOperation;
  origin: string;
}): ReactElement {
  const { operationId, method, path, summary, description, security, parameters, requestBody, responses } =
    operation;
  const scopes = security.flatMap(({ token }) => token);
  const fields = parameters.map(({ name, in: place, required, description, schema }) =>
    toField(`${name} (${place})`, { ...schema, description }, !required),
  );
  return (
    <article id={operationId} className="border-line flex flex-col gap-2 border-t pt-3">
      <h3 className="text-base font-semibold">{summary}</h3>
      <p className="wrap-anywhere">
        <Badge tone={method === "GET" ? "info" : "warn"}>{method}</Badge>{" "}
        <code className="font-semibold">{path}</code>{" "}
        <span className="text-muted">
          · {scopes.length > 0 ? `needs ${scopes.join(" or ")}` : "any token"}
        </span>
      </p>
      <p className="max-w-3xl">
        <Prose text={description} />
      </p>
      {fields.length > 0 && (
        <Part title="Parameters">
          <FieldList fields={fields} />
        </Part>
      )}
      {requestBody && (
        <Part title="Body">
          <FieldList fields={fieldsOf(requestBody.content["application/json"].schema)} />
        </Part>
      )}
      <Answers responses={responses} />
      <Scroll label={`Example: ${summary}`}>
        <pre className="bg-wash w-max min-w-full rounded-md p-3 text-xs">{curlFor(operation, origin)}</pre>
      </Scroll>
    </article>
  );
}
