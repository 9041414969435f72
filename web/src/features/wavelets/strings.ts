export const waveletStrings = {
  step: {
    title: "By hand",
    text:
      "Now the sources are off, and only the elements that you choose radiate. Each sends out a wavelet. A few " +
      "neighbours make a beam, and the whole box makes the very wave that the sources did, outside it. Inside, the " +
      "wavelets cancel.",
    task: "Drag along the box to choose a stretch, and build it up. Then switch the inward elements off.",
  },
  title: "Huygens’ principle, by hand",
  help: "Only the chosen elements radiate. Click on the box for one, or drag along it for a stretch.",
  keys: "The controls beside the pattern choose the elements too.",
  part: "Part of the box",
  one: "One element",
  whole: "Whole box",
  place: "Place",
  count: "Elements",
  countOf: (count: number, total: number) => `${count} of ${total}`,
  inward: "Inward elements",
  buildUp: "Build up",
  stop: "Stop",
  pattern: "Whole pattern",
  share: "Chosen elements",
  enlargedShare: (gain: string) => `Chosen elements, enlarged ${gain} times`,
  miss: "Largest difference from the whole pattern, as a share of its peak",
  waiting: "The wavelets follow when the run ends.",
};
