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

export async function writeGallery(out) {
  await mkdir(out);
  const [index, unpictured] = [[], []];
  for (const name of await exampleNames()) {
    const file = `${name}.json`;
    const text = await readFile(join(EXAMPLES, file), "utf8");
    try {
      const { title, description = "", topics = [] } = JSON.parse(text);
      index.push({ name, title, description, topics });
    } catch (error) {
      throw new Error(`examples/${file}: ${error.message}`, { cause: error });
    }
    await writeFile(join(out, file), text);
    if (existsSync(thumbnailOf(name))) await cp(thumbnailOf(name), join(out, `${name}.png`));
    else {
      await writeFile(join(out, `${name}.png`), BLANK);
      unpictured.push(name);
    }
  }
  await writeFile(join(out, "index.json"), JSON.stringify(index));
  if (unpictured.length > 0) console.warn(`No thumbnail for ${unpictured.join(", ")}. Run: cargo xtask thumbnails`);
}
