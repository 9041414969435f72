/** An entry of the solver's catalogue of messages. An argument is text, or another entry. */
export interface CatalogueMessage {
  code: string;
  arguments: Partial<Record<string, string | CatalogueMessage>>;
}

/** A refusal or a warning as data: `Diagnostic` in crates/model. Codes and arguments may change between releases. */
export interface Diagnostic extends CatalogueMessage {
  place: string;
  /** The whole text, as the command line prints it. */
  message: string;
  /** Words at the even indices, and paths into the scenario at the odd ones. */
  cause: string[];
  /** Likewise, without examples in JSON. */
  cure: string[];
}

/** Bounds the memory that a long sweep takes. A message that was forgotten is shown as plain text. */
const MAX_KEPT = 10_000;

/** Plans and results have a fixed format that holds only a warning's text, so its data is kept here, under that text. */
const known = new Map<string, Diagnostic>();

export function remember(diagnostic: Diagnostic): void {
  known.delete(diagnostic.message);
  known.set(diagnostic.message, diagnostic);
  const [oldest = ""] = known.keys();
  if (known.size > MAX_KEPT) known.delete(oldest);
}

/** The data of the solver's message that a text is, or that it quotes at its end. */
export const diagnosticOf = (text: string): Diagnostic | undefined =>
  known.get(text) ?? [...known.values()].find(({ message }) => text.endsWith(` ${message}`));
