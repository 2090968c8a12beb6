import { z } from "zod";
import { isoDate } from "@/lib/exact/schemas";
import { DESK } from "@/lib/ledger/base/actor";
import { config } from "@/lib/platform/config";
import { operation } from "../operation";
import { downloadRates } from "./download-rates";
import type { UploadView } from "./report";
import { startUpload } from "./start-upload";

/** Fetches the ECB's file and treats it as an upload of which only this day's rates count. */
export const fetchRates = operation({
  roles: DESK,
  input: z.object({ date: isoDate }),
  async run(context, { date }): Promise<UploadView> {
    const { ecbUrl } = config();
    const name = new URL(ecbUrl).pathname.split("/").at(-1) || "ecb-rates";
    return startUpload(context, {
      kind: "quotes",
      onlyDate: date,
      files: [{ name, bytes: await downloadRates(ecbUrl) }],
    });
  },
});
