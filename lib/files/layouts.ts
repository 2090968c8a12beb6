

export interface Field {
  label: string;
  /** Other headings for it, the surest first. Case, spacing, punctuation and brackets are ignored. */
  aliases?: string[];
  /** The column must be there, and no row may leave it blank. */
  required?: boolean;
  /** A blank may stand for the label above it. */
  grouping?: boolean;
  /** Not offered when the user maps columns. */
  internal?: boolean;
}

/** A table with a heading over each column and a record in each row. */
export interface ListLayout<Key extends string> {
  fields: Record<Key, Field>;
  /** For needs that `required` cannot state, such as one column of two. */
  accepts?: (has: (key: Key) => boolean) => boolean;
  /** Completes "No table was found with …". By default, the required labels. */
  expected?: string;
}
