// The gallery's files: each example, its thumbnail, and an index.
import { existsSync } from "node:fs";
import { cp, mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { encode } from "fast-png";
import { WEB } from "./plugins.js";

export const EXAMPLES = join(WEB, "../examples");
const thumbnailOf = (name) => join(EXAMPLES, "thumbnails", `${name}.png`);
export const exampleNames = async () => (await readFile(join(EXAMPLES, "order.txt"), "utf8")).trim().split(/\s+/);

const BLANK = encode({ width: 1, height: 1, data: new Uint8Array(4), channels: 4 });

/** Each line of the course's list names an exercise, and the gallery's scene whose picture it borrows. */
async function courseEntries() {
  const lines = (await readFile(join(EXAMPLES, "course/order.txt"), "utf8")).trim().split("\n");
  const entry = ([name, picture]) => ({ name: `course-${name}`, file: `course/${name}.json`, picture });
  return lines.map((line) => entry(line.trim().split(/\s+/)));
}

export async function writeGallery(out) {
  await mkdir(out);
  const [index, unpictured] = [[], []];
  const scenes = (await exampleNames()).map((name) => ({ name, file: `${name}.json`, picture: name }));
  for (const { name, file, picture } of [...scenes, ...(await courseEntries())]) {
    const text = await readFile(join(EXAMPLES, file), "utf8");
    try {
      const { title, description = "", topics = [] } = JSON.parse(text);
      index.push({ name, title, description, topics });
    } catch (error) {
      throw new Error(`examples/${file}: ${error.message}`, { cause: error });
    }
    await writeFile(join(out, `${name}.json`), text);
    if (existsSync(thumbnailOf(picture))) await cp(thumbnailOf(picture), join(out, `${name}.png`));
    else {
      await writeFile(join(out, `${name}.png`), BLANK);
      unpictured.push(name);
    }
  }
  await writeFile(join(out, "index.json"), JSON.stringify(index));
  if (unpictured.length > 0) console.warn(`No thumbnail for ${unpictured.join(", ")}. Run: cargo xtask thumbnails`);
}
