/** What a file chooser offers wherever a table is read. The reader itself goes by content. */
export const TABLE_ENDINGS = ".csv,.tsv,.txt,.dat,.xlsx,.xls,.ods";
