import { useLayoutEffect, useRef } from "preact/hooks";

/** Adds a style sheet to the document or shadow root for as long as it is mounted. A host's policy may forbid `<style>`. */
export function Style({ css }: { css: string }) {
  const anchor = useRef<HTMLTemplateElement>(null);
  useLayoutEffect(() => {
    const [root, sheet] = [anchor.current?.getRootNode() as DocumentOrShadowRoot | undefined, new CSSStyleSheet()];
    if (!root?.adoptedStyleSheets) return;
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    return () => void (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet));
  }, [css]);
  return <template ref={anchor} />;
}
