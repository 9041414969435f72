import common from "text:common";
import { downloadText } from "../ui/download";
import { translated } from "../ui/language";
import { type JsonObject, prettyJson, textAt } from "./json";
import type { Source } from "./SceneDocument";

/** A string is matched too, so that what looks like a comment inside it is passed over. */
const STRING_OR_COMMENT = /"[^"\\]*(?:\\.[^"\\]*)*"|\/[/*]/g;

export const hasComments = (text: string) => text.match(STRING_OR_COMMENT)?.some(([first]) => first === "/") ?? false;

export const titleOf = (scenario: JsonObject) => textAt(translated(scenario), ["title"]) || common.untitled;

export const isMeshFile = ({ name }: File) => /\.stl$/i.test(name);

const save = (scenario: JsonObject, extension: string, text: string) =>
  downloadText(textAt(scenario, ["title"]), extension, "application/json", `${text.trimEnd()}\n`);

/** As strict JSON, which any program reads. */
export const saveScenario = (scenario: JsonObject) => save(scenario, "json", prettyJson(scenario));

/** In the user's own text. */
export async function saveWithComments(scenario: JsonObject, source: Source): Promise<void> {
  const { rewritten } = await import("./rewrite");
  save(scenario, "jsonc", rewritten(source, scenario) ?? source.text);
}
