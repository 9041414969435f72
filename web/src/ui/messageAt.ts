import { HuygensError } from "../solver/protocol/error";
import { capital } from "./format";
import { inLanguage, marks, said } from "./language";

/** An error's message, without its place if that is the one which is plain to see. */
export function messageAt(place: string, error: unknown): string {
  if (!(error instanceof HuygensError) || error.diagnostic?.place !== place)
    return said(error instanceof Error ? error.message : String(error));
  const { cause, cure } = inLanguage(error.diagnostic);
  return capital([...cause, marks[1], ...cure, marks[2]].join(""));
}
