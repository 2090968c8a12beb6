import { z } from "zod";
import { parseInput } from "@/lib/exact/schemas";
import { DeliveryBook } from "./delivery-book";
import { DeskLog } from "./desk-log";
import type { LogEntry } from "./round-file";
import { RoundState } from "./round-state";
import { requireSecondPerson } from "./second-person";

type Handler<Book, Data> = (book: Book, data: Data, entry: LogEntry) => void;

/** Checks an entry against things as they then stood, and applies it. `delivery` runs before `round`. */
interface Handlers<Data> {
  desk?: Handler<DeskLog, Data>;
  delivery?: Handler<DeliveryBook, Data>;
  round?: Handler<RoundState, Data>;
}

export interface Books {
  desk?: DeskLog;
  delivery?: DeliveryBook;
  round?: RoundState;
}

type FieldsIn<Sentence> = Sentence extends `${string}{${infer Field}}${infer Rest}`
  ? (Field extends `${infer Name}:${string}` ? Name : Field) | FieldsIn<Rest>
  : never;

interface Declaration<Schema extends z.ZodType, Sentence extends string> {
  /** What is logged. If the entry is replayed, it must also take what earlier releases logged. */
  data: Schema;
  /**
   * Follows the person's name. {field} is one of the entry's fields, and {field:noun} counts a list. A part
   * in [brackets] is left out if it names a field that the entry lacks.
   */
  says: Sentence & (FieldsIn<Sentence> extends keyof z.input<Schema> ? unknown : "names an unknown field");
  replay: Handlers<z.output<Schema>> | "changes no figure";
  /** In a round that needs two people, such an entry must come from a colleague's approval. */
  secondPerson?: true | ((data: z.output<Schema>) => boolean);
}

export interface LogEvent<Schema extends z.ZodType = z.ZodType> {
  data: Schema;
  says: string;
  /** Gives the entry to the handlers of whichever books its log has. */
  replay: (books: Books, logged: unknown, entry: LogEntry) => void;
}

/** Declares one kind of log entry. */
export function event<Schema extends z.ZodType, const Sentence extends string>({
  data: schema,
  says,
  replay,
  secondPerson,
}: Declaration<Schema, Sentence>): LogEvent<Schema> {
  const handlers = replay === "changes no figure" ? null : replay;
  return {
    data: schema,
    says,
    replay({ desk, delivery, round }, logged, entry) {
      if (!handlers) return;
      const data = parseInput(schema, logged);
      if (round && (secondPerson === true || secondPerson?.(data))) requireSecondPerson(round, logged, entry);
      if (desk) handlers.desk?.(desk, data, entry);
      if (delivery) handlers.delivery?.(delivery, data, entry);
      if (round) handlers.round?.(round, data, entry);
    },
  };
}
