import type { UploadKind } from "../report";
import { electionKind } from "./election";
import { eligibilityKind } from "./eligibility";
import { formulaeKind } from "./formulae";
import type { Kind } from "./kind";
import { quotesKind } from "./quotes";

export const KINDS: Record<UploadKind, Kind<unknown>> = {
  quotes: quotesKind,
  eligibility: eligibilityKind,
  formulae: formulaeKind,
  election: electionKind,
};
