export const common = {
  close: "Close",
  loading: "Loading…",
  untitled: "Untitled scene",
  undo: "Undo",
  redo: "Redo",
  notLoaded: "This part of the page could not be loaded. Check the connection and reload.",
};
