/** The design region, in 2D and 3D. */
import label from "text:field";
import kindStrings from "text:kind";
import { tidy } from "../../../ui/format";
import type { Drawing } from "../core/editing";
import type { Field, FieldProps, Kind } from "../core/kind";
import { mirroring } from "../form/copies";
import { quantity, text } from "../form/fields";
import { material } from "../form/material";

const ICON = "M3 3h14v14H3zM6 7c3-2 5 2 8 0M6 13c1-3 3 0 4-2M13.5 13.5h.1";
/** A new region's least feature, in cells. */
const FEATURE_CELLS = 3;

const materials = [material(0, label.firstMaterial), material(1, label.secondMaterial)];

function Materials({ editor, parent }: FieldProps) {
  return materials.map(({ key, Control }) => <Control key={key} editor={editor} parent={[...parent, "materials"]} />);
}

/** `placing` has the fields of its centre and size. */
export function designRegion<Shape>(placing: Field[], box: Pick<Kind<Shape>, "outline" | "handles">): Kind<Shape> {
  const fields = [
    ...placing,
    quantity("min_feature", label.minFeature, "length"),
    mirroring("symmetry", label.patternSymmetry, /^[xy]+$/),
    { key: "materials", Control: Materials },
    quantity("start", label.startShare, "number", { fallback: 0.5 }),
    text("name", label.name),
  ];
  return { ...box, label: kindStrings.design, icon: ICON, fields, hasOwnFieldsOnly: true };
}

/** The keys of a new one, besides its place. */
export function newDesign({ editor, material: chosen }: Drawing) {
  const isDielectric = !["pec", "pmc", "vacuum"].includes(chosen as string);
  return {
    materials: [editor.doc.get(["domain", "background"]) ?? "vacuum", isDielectric ? chosen : { epsilon: 4 }],
    min_feature: tidy(FEATURE_CELLS * Math.max(...(editor.plan?.cell ?? [1])), 2),
  };
}
