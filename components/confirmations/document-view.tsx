import type { ReactElement } from "react";
import { Facts } from "@/components/ui/facts";
import { PlainTable } from "@/components/ui/plain-table";
import type { Block, Document } from "@/lib/files/document";

function BlockView({ block }: { block: Block }): ReactElement {
  switch (block.type) {
    case "heading":
      return <h3 className="font-semibold">{block.text}</h3>;
    case "paragraph":
      return <p className={block.small ? "text-muted text-xs" : ""}>{block.text}</p>;
    case "facts":
      return <Facts facts={block.facts} />;
    case "table":
      return (
        <div className="flex flex-col gap-1">
          <h3 className="font-semibold">{block.table.title}</h3>
          {block.table.note && <p className="text-muted">{block.table.note}</p>}
          <PlainTable table={block.table} />
        </div>
      );
  }
}

/** The same words as the PDF, from the same stored record. */
export function DocumentView({ document }: { document: Document }): ReactElement {
  return (
    <article className="card flex flex-col gap-4 p-3 sm:p-6">
      <header>
        <h2 className="text-base font-semibold">{document.title}</h2>
        <p className="text-muted">{document.subtitle}</p>
      </header>
      {document.blocks.map((block, index) => (
        <BlockView key={index} block={block} />
      ))}
      <p className="text-muted text-xs">{document.footer}</p>
    </article>
  );
}
