const threads = (count: number) => `${count} thread${count === 1 ? "" : "s"}`;
const rate = (millions: number) => millions.toFixed(millions < 10 ? 1 : 0);

export const text = {
  back: "Back to Huygens",
  title: "How fast is this browser?",
  intro: (rounds: number) =>
    `This runs each scene ${rounds} times and gives the median rate of stepping, monitors included and set-up ` +
    "left out. Allow a minute or two. Keep this tab in front and the machine otherwise idle. Nothing is sent anywhere.",
  start: "Measure",
  again: "Measure again",
  cancel: "Cancel",
  progress: "Progress",
  running: (round: number, rounds: number, scene: string, count: number) =>
    `Round ${round} of ${rounds}: ${scene} on ${threads(count)}`,
  ended: { done: "Done.", cancelled: "Cancelled." },
  failed: "The benchmark failed",

  unit: "Million cell updates a second",
  scene: "Scene",
  threads,
  rate,
  notYet: "–",
  range: (least: number, most: number) => `${rate(least)} to ${rate(most)}`,
  runs: (done: number, all: number) => `${done} of ${all} runs`,
  used: (count: number) => `used ${threads(count)}`,
  table: "Table",

  offer: "What this browser offers",
  cores: "Logical cores",
  isolation: "Cross-origin isolated",
  yes: "Yes",
  no: "No",
  threadsOffered: "Threads",
  upTo: (cores: number) => (cores > 1 ? `Up to ${cores}` : "One"),
  notIsolated: "One. More need a page that is cross-origin isolated",
  browser: "Browser",
};
