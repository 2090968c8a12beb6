import type { ReactElement } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Empty } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import { formatInstant } from "@/lib/exact/format";
import type { Task } from "@/lib/operations/duties/task";

export function TaskList({ tasks }: { tasks: (Task & { late: boolean })[] }): ReactElement {
  if (tasks.length === 0) return <Empty>Nothing is waiting for the desk.</Empty>;
  return (
    <ul className="divide-line -my-2 divide-y">
      {tasks.map(({ title, detail, action, href, dueAt, late }, index) => (
        <li key={title + href} className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2 py-2.5">
          <div className="min-w-0 flex-1 basis-64">
            <p className="font-medium">
              {title}{" "}
              {dueAt && (
                <Badge
                  tone={late ? "bad" : "info"}
                >{`${late ? "Late: was due" : "Due"} ${formatInstant(dueAt)}`}</Badge>
              )}
            </p>
            <p className="text-muted line-clamp-3">{detail}</p>
          </div>
          <ButtonLink href={href} variant={index === 0 ? "primary" : "plain"}>
            {action}
          </ButtonLink>
        </li>
      ))}
    </ul>
  );
}
