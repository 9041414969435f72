export const galleryStrings = {
  search: "Search scenes",
  topic: "Topic",
  all: "All",
  yours: "Your scenes",
  found: (count: number) => (count === 0 ? "No scene matches." : count === 1 ? "1 scene" : `${count} scenes`),
  changed: (date: Date) => date.toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }),
  remove: (title: string) => `Delete “${title}”`,
  confirmRemove: (title: string) => `Delete “${title}” from this browser?`,
};
