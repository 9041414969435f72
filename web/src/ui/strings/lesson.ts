export const lessonStrings = {
  title: "From the near field to the pattern",
  steps: [
    {
      title: "Four arrays",
      text:
        "The simulation ends at the edge of the picture, yet the pattern belongs infinitely far away. To get there, " +
        "the solver records E and H at every point of a box round the sources. Each side of the box then acts as a " +
        "linear antenna array, and each point as one element, with the amplitude and phase that the wave had there.",
      task: "Point at an element on the box, or further inside for its whole side, to see its share.",
    },
    {
      title: "No element factor",
      text:
        "First let every element radiate equally in all directions. A linear array cannot tell its front from its " +
        "back, so each side also sends a mirror image of its beam back across the box. The sum is far from the truth.",
      task: "Point at one side, and find the mirror image of its beam.",
    },
    {
      title: "Outward elements",
      text:
        "Huygens’ element radiates forwards and not backwards: its field goes as (1 + cos ψ)/2, with ψ measured from " +
        "the outward normal. The mirror images vanish. But the element suits only a wave that meets the side head " +
        "on, and towards the corners the wave arrives at a slant.",
      task: "Move the pair off centre, so that more of the wave arrives at a slant, and watch the error.",
    },
    {
      title: "Outward and inward",
      text:
        "A slanting wave has ηH ≠ E along the side. The sum ηH + E drives the outward element, and the difference " +
        "ηH − E drives one that faces inward, (1 − cos ψ)/2. Together they are the equivalence theorem, which is " +
        "exact. Every pattern in Huygens is computed this way.",
      task: "Move any slider. What little error is left comes from the grid, not from the method.",
    },
  ],
  step: (number: number, title: string) => `${number}. ${title}`,
  back: "Back",
  next: "Next",
  edit: "Draw in this scene",
  gallery: "More scenes",

  spacing: "Spacing of the pair",
  phase: "Phase of the right source",
  offset: "Distance off centre",

  factor: "Element factor",
  factors: { none: "Off", outward: "Outward", both: "Both" },
  exact: "Exact",
  sum: "All four arrays",
  error: "Largest error against the exact pattern, as a share of its peak",
  side: "Side",
  noSide: "None",
  element: "Element",
  wholeSide: "Whole side",
  sideShare: (side: string) => `${side} side alone`,
  elementShare: (number: number, gain: string) => `Element ${number} alone, enlarged ${gain} times`,
};
