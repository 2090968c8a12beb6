import type { ReactElement, ReactNode } from "react";
import { Section } from "@/components/ui/page";
import { formatInstant } from "@/lib/exact/format";

interface Request {
  id: string;
  message: string;
  askedBy: string;
  askedAt: string;
  reply: { answer: string | null; by: string | null; at: string } | null;
}

function Message({
  by,
  at,
  children,
}: {
  by: string | null;
  at: string;
  children: string | null;
}): ReactElement {
  return (
    <div className="border-line border-l-2 pl-3">
      <p className="text-muted text-xs">
        {by}, {formatInstant(at)}
      </p>
      <p className="whitespace-pre-line">{children}</p>
    </div>
  );
}

interface ThreadProps {
  title: string;
  requests: Request[];
  /** For whoever may answer. */
  answerForm?: (id: string) => ReactNode;
}

/** What a supplier has asked about a letter or a statement, and the desk's answers. */
export function Thread({ title, requests, answerForm }: ThreadProps): ReactElement | null {
  if (requests.length === 0) return null;
  return (
    <Section title={title}>
      {requests.map(({ id, message, askedBy, askedAt, reply }) => (
        <div key={id} className="flex flex-col gap-2">
          <Message by={askedBy} at={askedAt}>
            {message}
          </Message>
          {reply ? (
            <Message by={reply.by} at={reply.at}>
              {reply.answer}
            </Message>
          ) : (
            (answerForm?.(id) ?? <p className="text-muted">The desk has yet to answer.</p>)
          )}
        </div>
      ))}
    </Section>
  );
}
