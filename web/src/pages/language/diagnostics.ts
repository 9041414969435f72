/** Refusals and warnings, written anew from their codes and arguments. */
import type { CatalogueMessage, Diagnostic } from "../../solver/protocol/diagnostics";
import type { Catalogue } from "./catalogue";
import { PHRASES } from "./wordings";

const [CAUSE, CURE, EDITOR_CURE] = [0, 1, 2];
const ROUND_PATH = "\x01";

export function diagnosticTranslator(solver: Catalogue["solver"], marks: string[], reworded: (text: string) => string) {
  /** None if the catalogue lacks it, or a phrase within it. */
  function write(message: CatalogueMessage, line: number): string | undefined {
    const lines = solver[message.code];
    const { cause } = message.arguments;
    const values = Object.entries(message.arguments).map(([name, value = ""]) => {
      if (typeof value !== "string") return [name, write(value, CAUSE)] as const;
      // A quoted refusal comes as its cause, and its cure beside that in English.
      if (name === "cure" && typeof cause === "object") return [name, write(cause, line)] as const;
      return [name, (PHRASES.includes(name) ? reworded(value) : value).replaceAll(ROUND_PATH, "")] as const;
    });
    if (values.some(([, value]) => value === undefined)) return undefined;
    return (lines?.[line] ?? lines?.at(-1))?.(Object.fromEntries(values));
  }

  return (english: Diagnostic): Diagnostic => {
    const [cause, cure, editorCure] = [CAUSE, CURE, EDITOR_CURE].map((line) => write(english, line)?.split(ROUND_PATH));
    if (!cause || !cure || !editorCure) return english;
    const parts = [reworded(english.place), cause.join(""), cure.join("")];
    return { ...english, cause, cure: editorCure, message: parts.map((part, at) => part + marks[at]).join("") };
  };
}
