/** The parts of a viewer that an embedding page can leave out. */
export const PANEL_IDS = ["about", "field", "sliders", "pattern", "plots"] as const;

export type PanelId = (typeof PANEL_IDS)[number];
