export const text = {
  selection: "Selection",
  all: "Select all",
  count: (count: number) => `${count} selected`,
  copy: "Copy",
  cut: "Cut",
  paste: "Paste",
  copied: (count: number) => `${count} copied`,
  align: "Align",
  alignments: {
    left: "Left edges",
    center: "Centres, one above the other",
    right: "Right edges",
    top: "Top edges",
    middle: "Centres, side by side",
    bottom: "Bottom edges",
    across: "Space evenly across",
    up: "Space evenly upwards",
  },
  nothingCopied: "Nothing is copied yet. Select something, and copy it.",
  otherKind: "That was copied in another kind of scene. Paste it into a scene of its own kind.",
  otherUnits: (theirs: string, ours: string) =>
    `That was copied in ${theirs}, and this scene is in ${ours}. Paste it into a scene with the same units.`,
};
