import materialStrings from "text:material";

interface Preset {
  label: string;
  short: string;
  /** What a new object is given. */
  value: unknown;
}

/** The materials that are always at hand. */
export const MATERIAL_PRESETS: Record<string, Preset> = {
  pec: { ...materialStrings.pec, value: "pec" },
  glass: { ...materialStrings.glass, value: { index: 1.5 } },
  medium: { ...materialStrings.medium, value: { epsilon: 4 } },
  pmc: { ...materialStrings.pmc, value: "pmc" },
  vacuum: { ...materialStrings.vacuum, value: "vacuum" },
};

/** Sets the names of the scenario's and the library's materials apart from presets of the same name. */
export const NAMED = "named:";

/** What to write for a preset's key, or for a name after `NAMED`. */
export const materialOf = (id: string) => MATERIAL_PRESETS[id]?.value ?? id.replace(NAMED, "");
