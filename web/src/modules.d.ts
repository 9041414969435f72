// Imports that scripts/bundle.js provides.

/** A style sheet, minified and with its `@import`s inlined, as text for a document or a shadow root. */
declare module "*.css" {
  const text: string;
  export default text;
}

// texts.d.ts has the `text:` modules.

/** Runs the script of a language, which enters itself in `huygensLanguages`. */
declare module "language:fetch" {
  export default function fetchLanguage(code: string): Promise<unknown>;
}

/** The catalogues of the language whose script is being built. */
declare module "language:catalogue" {
  export const code: string;
  export default function catalogueOf(
    tools: import("./ui/language").Tools,
  ): import("./pages/language/catalogue").Catalogue;
}
