// Loaded when one of these dialogs is first opened.
import css from "./share.css";

export { AnimationDialog } from "./AnimationDialog";
export { EmbedDialog } from "./EmbedDialog";
export { ShareDialog } from "./ShareDialog";

const styleSheet = new CSSStyleSheet();
styleSheet.replaceSync(css);
document.adoptedStyleSheets = [...document.adoptedStyleSheets, styleSheet];
