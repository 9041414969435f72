// Loaded when one of these dialogs is first opened.
export { AnimationDialog } from "./AnimationDialog";
export { EmbedDialog } from "./EmbedDialog";
export { ShareDialog } from "./ShareDialog";
