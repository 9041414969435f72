export const wireStrings = {
  monitor: "Current on wires",
  along: "Along the wires",
  amplitude: (name: string) => `Current on wires: ${name}`,
  phase: (name: string) => `Phase of the current: ${name}`,
  largest: (name: string) => `Largest current: ${name}`,
  endToEnd: "The wires lie end to end, numbered in the scenario’s order.",
};
