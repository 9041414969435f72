/** Puts an STL file into the scenario. The solver reads and judges it; this only finds a size that suits the domain. */
import { range } from "d3-array";
import type { Editor } from "../../editor/Editor";
import { materialOf } from "../../editor/form/material";
import { volumeEditorStrings as text } from "../../strings/volumeEditor";
import { tidy } from "../../ui/format";
import { AXES, boxAround, pointsOf, spanOf } from "../space";

const MOST_MEGABYTES = 8;
/** A binary file's header with its count of triangles, and each triangle's record, in bytes. */
const [HEADER, RECORD] = [84, 50];
/** The share of the domain that a body is given if its own size does not suit. */
const FILL = 0.5;
const LEAST_CELLS = 4;

function isBinary(bytes: Uint8Array): boolean {
  return (
    bytes.length >= HEADER && HEADER + RECORD * new DataView(bytes.buffer).getUint32(HEADER - 4, true) <= bytes.length
  );
}

function binaryCorners(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer);
  // A record begins with three numbers for its normal.
  const record = (index: number) =>
    range(3, 12).map((part) => view.getFloat32(HEADER + RECORD * index + 4 * part, true));
  return range(view.getUint32(HEADER - 4, true)).flatMap(record);
}

const textCorners = (stl: string) =>
  [...stl.matchAll(/vertex\s+(\S+)\s+(\S+)\s+(\S+)/gi)].flatMap((line) => line.slice(1).map(Number));

function base64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** 1 for a body that fits the domain and spans a few cells; otherwise what makes it do so. */
function scaleFor(corners: number[], { session }: Editor): number {
  const { space, cell = [0] } = session.plan.peek() ?? {};
  if (!space || corners.length === 0) return 1;
  const [size, room] = [spanOf(boxAround(pointsOf(corners))), spanOf(space.domain)];
  const most = Math.min(...AXES.map((axis) => room[axis] / size[axis]));
  const suits = most >= 1 && Math.max(...size) >= LEAST_CELLS * Math.min(...cell);
  return suits || !Number.isFinite(most) ? 1 : tidy(FILL * most, 2);
}

export async function importMesh(editor: Editor, file: File): Promise<void> {
  if (file.size > MOST_MEGABYTES * 1e6) throw new Error(text.meshTooLarge(MOST_MEGABYTES));
  const bytes = new Uint8Array(await file.arrayBuffer());
  const written = isBinary(bytes) ? "" : new TextDecoder().decode(bytes);
  const corners = isBinary(bytes) ? binaryCorners(bytes) : textCorners(written);
  editor.add("objects", {
    shape: "mesh",
    name: file.name,
    material: materialOf(editor.material.peek()),
    center: [0, 0, 0],
    scale: scaleFor(corners, editor),
    stl: written.includes("vertex") ? written : base64(bytes),
  });
}
