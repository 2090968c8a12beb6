export interface Download {
  name: string;
  bytes: Uint8Array;
}

const MEDIA_TYPES: Record<string, string> = {
  pdf: "application/pdf",
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  zip: "application/zip",
  json: "application/json",
};

/** Always an attachment, so that nothing a user uploaded is ever drawn as one of our pages. */
export function downloadResponse({ name, bytes }: Download): Response {
  const plainName = name.replace(/[^\w.-]+/g, "-");
  const fullName = Buffer.from(name.replace(/[\p{Cc}/\\]/gu, "-"))
    .toString("hex")
    .replace(/../g, "%$&");
  return new Response(new Uint8Array(bytes), {
    headers: {
      "Content-Type":
        Object.entries(MEDIA_TYPES).find(([type]) => name.endsWith(`.${type}`))?.[1] ??
        "application/octet-stream",
      "Content-Disposition": `attachment; filename="${plainName}"${plainName === name ? "" : `; filename*=UTF-8''${fullName}`}`,
      "X-Content-Type-Options": "nosniff",
    },
  });
}
