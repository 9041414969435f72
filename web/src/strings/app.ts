export const appStrings = {
  name: "Huygens",
  scenes: "Scenes",
  new: "New",
  file: "File",
  open: "Open a scenario…",
  save: "Save the scenario",
  importMaterial: "Import measured n and k…",
  lesson: "Lesson",
  theme: "Light or dark",
  share: "Share",
  embed: "Embed",

  frequency: "Frequency",
  newTitle: "My antenna",

  badLink: "This link does not open",
  noSuchExample: "The gallery has no scene of that name. Choose one from the gallery.",
  badFile: (name: string) => `${name} does not open`,
  welcomeBack: "You last worked on",
  resume: "Continue",
  kept: (title: string) => `Your changes to “${title}” are kept`,
  keptWhere: "Find them in the gallery.",
  goBack: "Go back",
  notKept: "This browser will not keep your work",
  notKeptCure: "Its storage is full or switched off. Save the scenario from the File menu before you leave.",
};

export const galleryStrings = {
  title: "Gallery",
  search: "Search scenes",
  topic: "Topic",
  all: "All",
  yours: "Your scenes",
  found: (count: number) => (count === 0 ? "No scene matches." : count === 1 ? "1 scene" : `${count} scenes`),
  changed: (date: Date) => date.toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }),
  remove: (title: string) => `Delete “${title}”`,
  confirmRemove: (title: string) => `Delete “${title}” from this browser?`,
};
