/** The patterned shapes, each one entry: their forms and the tools that draw them. */
import { h } from "preact";
import label from "text:field";
import text from "text:screenEditor";
import { tidy } from "../../ui/format";
import type { Point } from "../../views/geometry/plane";
import type { Drawing, Tool } from "../editor/core/editing";
import type { Field, FieldProps, Kind } from "../editor/core/kind";
import { pair, quantity } from "../editor/form/fields";
import { box, length } from "../editor/kinds/shapes";
import { around, filled, frameOf, toolsFor } from "../editor/kinds/tools";

const ICONS = {
  strips: "M4 3v14M8 3v14M12 3v14M16 3v14",
  chessboard: "M3 3h7v7H3zM10 10h7v7h-7zM3 10l7-7M10 17l7-7",
  carpet: "M3 3h14v14H3zM8 8h4v4H8z",
} as const;

/** What a newly drawn pattern has. */
const NEW = { strips: 6, squares: 4, level: 2 };

const count = (key: string, name: string) => quantity(key, name, "number", { whole: true });

const { Control: OneCount } = count("count", text.squares);
const { Control: TwoCounts } = pair("count", text.squares, { dimension: "number" });
const squares: Field = {
  key: "count",
  Control: (props: FieldProps) =>
    h(Array.isArray(props.editor.doc.get([...props.parent, "count"])) ? TwoCounts : OneCount, props),
};

interface Strips {
  center: Point;
  count: number;
  period: number;
  width: number;
  length: number;
  rotation?: number;
}

const strips: Kind<Strips> = {
  label: text.strips,
  icon: ICONS.strips,
  fields: [
    ...box.fields.filter(({ key }) => key !== "size"),
    { ...count("count", text.stripCount), role: "count" },
    length("period", text.period),
    length("width", label.width),
    length("length", text.length),
  ],
  outline: (shape) =>
    box.outline?.({ ...shape, size: [(shape.count - 1) * shape.period + shape.width, shape.length] }) ?? [],
};

export const PATTERNS: Record<string, Kind<never>> = {
  strips,
  chessboard: { ...box, label: text.chessboard, icon: ICONS.chessboard, fields: [...box.fields, squares] },
  carpet: { ...box, label: text.carpet, icon: ICONS.carpet, fields: [...box.fields, count("level", text.level)] },
};

function drawnStrips(drawing: Drawing) {
  const { center, size } = frameOf(drawing);
  const period = tidy(size[0] / (NEW.strips - 0.5), 3);
  return { center, count: NEW.strips, period, width: period / 2, length: size[1] };
}

const tool = (shape: string, keys: Tool["make"]) =>
  filled(toolsFor("objects", PATTERNS)(shape, "span", keys, around(0.5, 0.5)));

export const PATTERN_TOOLS: Tool[] = [
  tool("strips", drawnStrips),
  tool("chessboard", (drawing) => ({ ...frameOf(drawing), count: NEW.squares })),
  tool("carpet", (drawing) => ({ ...frameOf(drawing), level: NEW.level })),
];
