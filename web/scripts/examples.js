// The lists of the gallery's scenes and the course's exercises.
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const EXAMPLES = join(import.meta.dirname, "../../examples");

const listed = (file) => readFileSync(join(EXAMPLES, file), "utf8").trim();
export const exampleNames = () => listed("order.txt").split(/\s+/);

/** Each line of the course's list names an exercise, and the gallery's scene whose picture it borrows. */
export function sceneEntries() {
  const lines = listed("course/order.txt").split("\n");
  const exercise = ([name, picture]) => ({ name: `course-${name}`, file: `course/${name}.json`, picture });
  return [
    ...exampleNames().map((name) => ({ name, file: `${name}.json`, picture: name })),
    ...lines.map((line) => exercise(line.trim().split(/\s+/))),
  ];
}
