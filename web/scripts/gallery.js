// The gallery's files: each example, its thumbnail, and an index.
import { existsSync } from "node:fs";
import { cp, mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { encode } from "fast-png";
import { EXAMPLES, sceneEntries } from "./examples.js";

const thumbnailOf = (name) => join(EXAMPLES, "thumbnails", `${name}.png`);

const BLANK = encode({ width: 1, height: 1, data: new Uint8Array(4), channels: 4 });

export async function writeGallery(out) {
  await mkdir(out);
  const [index, unpictured] = [[], []];
  for (const { name, file, picture } of sceneEntries()) {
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
