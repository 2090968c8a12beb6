import { z } from "zod";

export const MAX_PAGE_SIZE = 500;

function wholeNumber(min: number, max: number): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number(error).int({ error, abort: true }).min(min, error).max(max, error);
}

export const pageQuery = {
  limit: wholeNumber(1, MAX_PAGE_SIZE).default(100).describe("The most items to give."),
  offset: wholeNumber(0, 1_000_000_000).default(0).describe("How many items to pass over."),
};

export interface Page<Item> {
  items: Item[];
  total: number;
  nextOffset: number | null;
}

export function pageSchema<Item>(item: z.ZodType<unknown, Item>): z.ZodType<unknown, Page<Item>> {
  return z.object({
    items: z.array(item),
    total: z.int().describe("The length of the whole list."),
    nextOffset: z.int().nullable().describe("The offset of the next page, or null on the last."),
  });
}

export function toPage<Item>({ items, total }: Omit<Page<Item>, "nextOffset">, offset: number): Page<Item> {
  const end = offset + items.length;
  return { items, total, nextOffset: end < total ? end : null };
}

/** For a list that is short enough to load whole. */
export function slicePage<Item>(
  all: Item[],
  { offset, limit }: { offset: number; limit: number },
): Page<Item> {
  return toPage({ items: all.slice(offset, offset + limit), total: all.length }, offset);
}
