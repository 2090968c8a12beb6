import Link from "next/link";
import type { ReactElement } from "react";
import { FieldList } from "@/components/api/field-list";
import { OperationReference } from "@/components/api/operation-reference";
import { Prose } from "@/components/api/prose";
import { Facts } from "@/components/ui/facts";
import { Columns, Page, Section } from "@/components/ui/page";
import { API_ROOT } from "@/lib/api/endpoint";
import { CONVENTIONS, openApiDocument, PROBLEMS } from "@/lib/api/openapi";
import { fieldsOf, operationsOf, typeName } from "@/lib/api/reference";
import { SCOPE_NAMES, SCOPES } from "@/lib/operations/tokens/scopes";
import { config } from "@/lib/platform/config";

export const metadata = { title: "API reference" };

export default function ApiReferencePage(): ReactElement {
  const document = openApiDocument();
  const operations = operationsOf(document);
  const groups = document.tags.map(({ name }) => ({
    name,
    members: operations.filter(({ tags }) => tags.includes(name)),
  }));
  const origin = config().publicUrl;
  return (
    <Page
      title="API reference"
      lead={
        <>
          For your own systems, at <code className="wrap-anywhere">{origin + API_ROOT}</code>. Make a token on{" "}
          <Link href="/account#tokens" prefetch={false} className="link">
            your account page
          </Link>
          , and generate a client from the{" "}
          <a href={`${API_ROOT}/openapi.json`} className="link">
            OpenAPI 3.1 document
          </a>
          .
        </>
      }
    >
      <Section title="Endpoints">
        <div className="grid grid-cols-[repeat(auto-fit,minmax(13rem,1fr))] gap-4">
          {groups.map(({ name, members }) => (
            <nav key={name} aria-label={name}>
              <h3 className="font-medium">{name}</h3>
              {members.map(({ operationId, summary }) => (
                <a key={operationId} href={`#${operationId}`} className="link block py-1">
                  {summary}
                </a>
              ))}
            </nav>
          ))}
        </div>
      </Section>
      <Columns>
        <Section title="Conventions">
          <Facts facts={CONVENTIONS.map(([topic, rule]) => [topic, <Prose key={topic} text={rule} />])} />
        </Section>
        <div className="flex flex-col gap-4">
          <Section title="Scopes">
            <Facts facts={SCOPE_NAMES.map((scope) => [scope, SCOPES[scope].allows])} />
          </Section>
          <Section
            title="Errors"
            lead={
              <>
                Each is a{" "}
                <a href="#schema-Problem" className="link">
                  Problem
                </a>
                .
              </>
            }
          >
            <Facts
              facts={PROBLEMS.map(([status, name, description]) => [
                String(status),
                <Prose key={name} text={description} />,
              ])}
            />
          </Section>
        </div>
      </Columns>
      {groups.map(({ name, members }) => (
        <Section key={name} title={name}>
          {members.map((operation) => (
            <OperationReference key={operation.operationId} operation={operation} origin={origin} />
          ))}
        </Section>
      ))}
      <Section title="Schemas">
        {Object.entries(document.components.schemas).map(([name, schema]) => (
          <article key={name} id={`schema-${name}`} className="flex flex-col gap-1 pt-2">
            <h3 className="text-base font-semibold">{name}</h3>
            <p className="text-muted">{schema.description}</p>
            {schema.properties ? <FieldList fields={fieldsOf(schema)} /> : <p>{typeName(schema)}</p>}
          </article>
        ))}
      </Section>
    </Page>
  );
}
