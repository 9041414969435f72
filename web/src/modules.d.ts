// Imports that scripts/bundle.js provides.

/** A style sheet, minified and with its `@import`s inlined, as text for a document or a shadow root. */
declare module "*.css" {
  const text: string;
  export default text;
}
