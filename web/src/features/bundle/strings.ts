export const text = {
  title: "Export for a course",
  intro: "Either file holds the scene and all the solvers, and needs neither a network nor this site.",
  kinds: {
    html: {
      action: "Save one HTML file",
      about: "Opens with a double click, from a disk, a stick or a course’s files.",
    },
    zip: {
      action: "Save a SCORM package",
      about: "For Moodle, Canvas, Blackboard and the like (SCORM 1.2). Upload the zip file as it is.",
    },
  },
  scored: "The package reports each student’s score, and keeps their progress in the course system.",
  unscored: "This scene has no exercise, so the package reports only that it was run.",
  working: "Packing…",
  saved: (name: string, size: string) => `Saved as ${name} (${size}).`,
  notFetched: (file: string) => `${file} could not be fetched from the site. Exporting needs a connection: try again.`,
};
