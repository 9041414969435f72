// Loaded when one of these dialogs is first opened.
export { EmbedDialog } from "./EmbedDialog";
export { ShareDialog } from "./ShareDialog";
