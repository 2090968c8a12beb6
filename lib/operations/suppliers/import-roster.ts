import { z } from "zod";
import { throwIfAny } from "@/lib/exact/input-error";
import { answersSchema } from "@/lib/files/answers-schema";
import { UPLOAD_LIMITS } from "@/lib/files/limits";
import { isFileError, type FileError, type ReadResult } from "@/lib/files/read-options";
import { ADMINISTRATORS, DESK } from "@/lib/ledger/base/actor";
import { OperationError } from "@/lib/ledger/base/errors";
import { accountsTransaction } from "@/lib/ledger/people/change-person";
import { invite } from "@/lib/ledger/people/invite";
import { isStoppedError } from "@/lib/platform/child-process/run-in-child";
import { db } from "@/lib/platform/db";
import { childTask } from "../in-child-process";
import { operation, requireRole } from "../operation";
import { readRoster } from "./read-roster";
import { MAX_ROSTER_ROWS, planRoster, rosterSupplier, type RosterSupplier } from "./roster";
import { insertSupplier } from "./save-supplier";

const previewInput = z.object({ base64: z.base64(), options: answersSchema.optional() });
type Read = ReadResult<RosterSupplier> & Partial<Pick<FileError, "problems" | "questions" | "unmapped">>;

const readInChild = childTask(
  "readRoster",
  "uploads",
  () => UPLOAD_LIMITS.election.seconds,
  async (_context, { base64, options }: z.output<typeof previewInput>): Promise<Read> => {
    try {
      return readRoster(Buffer.from(base64, "base64"), await db().supplier.findMany(), options);
    } catch (error) {
      if (!isFileError(error)) throw error;
      const { problems, questions, unmapped, drawing } = error;
      return { rows: [], notices: [], problems, questions, unmapped, drawing };
    }
  },
);

/** Reads a pasted table or a file, and stores nothing. Its faults are part of the answer, with the sheet that shows them. */
export const previewRoster = operation({
  roles: DESK,
  input: previewInput,
  async run(context, input) {
    const {
      rows,
      questions = [],
      unmapped = null,
      ...read
    } = await readInChild(context, input).catch((error: unknown) => {
      throw isStoppedError(error)
        ? new OperationError("too-large", `Reading the file ${error.message}.`)
        : error;
    });
    const { suppliers, problems } = await planRoster(db(), rows);
    const mayInvite = ADMINISTRATORS.includes(context.actor.role);
    return { problems, ...read, suppliers, questions, unmapped, mayInvite };
  },
});

/** Adds all of a roster's new suppliers and invites all of its new people, or does nothing. */
export const importRoster = operation({
  roles: DESK,
  input: z.object({ suppliers: z.array(rosterSupplier).max(MAX_ROSTER_ROWS) }),
  run: (context, input) =>
    accountsTransaction(async (tx) => {
      if (input.suppliers.some(({ people }) => people.length > 0)) requireRole(context.actor, ADMINISTRATORS);
      const { suppliers, problems } = await planRoster(tx, input.suppliers);
      throwIfAny(problems);
      const invitations = [];
      for (const { isNew, people, ...supplier } of suppliers) {
        if (isNew) await insertSupplier(tx, context, supplier);
        for (const { isNew: isUninvited, ...person } of people) {
          if (!isUninvited) continue;
          const link = await invite(tx, context, { ...person, supplierId: supplier.id });
          invitations.push({ ...link, email: person.email, supplierName: supplier.name });
        }
      }
      return { added: suppliers.filter(({ isNew }) => isNew).length, invitations };
    }),
});
