// The catalogues as the modules that the page imports, and as their types.
import { join } from "node:path";
import { english, englishPage, LOCALES, translation } from "./catalogue.js";
import { groupsOf, literalOf, template, typeOf, valueOf, variablesOf, wordingsOf } from "./compile.js";
import { sceneTexts } from "./scenes.js";

const UI = join(LOCALES, "../src/ui");
/** Programs read these groups' texts too, so they stay English until they are shown, as the solver's do. */
const SAID = ["engine", "embed", "name"];
/** The solver hands these over as text alone: the notes of a check and of an import, and bands. */
const NOTE = /^(verify_|import_|heading_|from_to$|at_one_value$)/;

/** No code imports the names: they are only keys. */
const pageGroups = () => [...groupsOf(englishPage().messages)].filter(([name]) => name !== "name");

function groupModule(name, group) {
  const literal = literalOf(group, valueOf);
  if (SAID.includes(name)) return `export default ${literal};`;
  return `import { grouped, plural, translatable } from "./language"; export default translatable("${name}", ${literal});`;
}

export function typeDeclarations() {
  const declare = ([name, group]) =>
    `declare module "text:${name}" {\n  const text: ${literalOf(group, typeOf)};\n  export default text;\n}\n`;
  return `// Written from locales/en by \`npm run texts\`.\n${pageGroups().map(declare).join("")}`;
}

function virtualModules(name, filter, contentsOf) {
  return {
    name,
    setup(bundler) {
      bundler.onResolve({ filter }, ({ path }) => ({ path: path.split(":")[1], namespace: name }));
      bundler.onLoad({ filter: /./, namespace: name }, ({ path }) => ({ contents: contentsOf(path), resolveDir: UI }));
    },
  };
}

let groups;
/** `text:GROUP` is the English of a group. Each is a module of its own, so it loads with the code that uses it. */
export const englishTexts = virtualModules("text", /^text:/, (name) =>
  groupModule(name, (groups ??= new Map(pageGroups())).get(name)),
);

export const languageFile = (language) => `language-${language}.js`;

/** `language:fetch` runs a language's script. A classic script is the one kind that loads from anywhere. */
export const languageFetcher = ({ classic }) =>
  virtualModules("fetcher", /^language:fetch$/, () => {
    const file = `\`./${languageFile("${language}")}\``;
    const byScript = `new Promise((onload, onerror) => document.head.append(Object.assign(
      document.createElement("script"), { src: new URL(${file}, huygensScript), charset: "utf-8", onload, onerror })))`;
    return `export default (language) => ${classic ? byScript : `import(new URL(${file}, import.meta.url))`};`;
  });

const byName = (pattern) =>
  `({ ${variablesOf(pattern).map((name) => `${name.slice(1)}: ${name}`)} }) => ${template(pattern)}`;
const object = (entries) => `{ ${entries.map(([key, value]) => `${JSON.stringify(key)}: ${value}`).join(",\n")} }`;

/** Each scene as the places of its texts, with the index of each one's English and translation. */
function scenesOf(own) {
  const [indices, texts] = [new Map(), []];
  const place = ({ path, id, text }) => {
    if (!own.has(id)) return [];
    const [parts] = wordingsOf(own.get(id).value);
    const translated = parts.map((part, at) => (at % 2 ? `{${part.slice(1)}}` : part)).join("");
    if (!indices.has(id)) indices.set(id, texts.push([text, translated]) - 1);
    return [[path.join("."), indices.get(id)]];
  };
  return { places: sceneTexts().map((scene) => Object.fromEntries(scene.texts.flatMap(place))), texts };
}

/** What a language lacks stays English. src/modules.d.ts gives the type. */
function catalogueModule(language) {
  const [source, own] = [english(), translation(language).messages];
  const translate = (message) => valueOf(message, own.get(message.id.name));
  const page = [...groupsOf(source.page.messages)].filter(([name]) => !SAID.includes(name));
  const solver = [...source.solver.messages.keys()].filter((id) => own.has(id));
  const lines = ({ value, attributes }) => [value, ...attributes.map((attribute) => attribute.value)].map(byName);
  const said = [
    ...[...source.page.messages.values()].filter(({ id }) => SAID.includes(id.name.split("-")[0])),
    ...[...source.solver.messages.values()].filter(({ id, attributes }) => NOTE.test(id.name) && !attributes.length),
  ].filter(({ id }) => own.has(id.name));
  const wordings = ({ id, value }) => {
    const write = solver.includes(id.name) ? `solver.${id.name}[0]` : byName(own.get(id.name).value);
    return wordingsOf(value).map((parts) => `[${JSON.stringify(parts)}, ${write}]`);
  };
  return `export default ({ plural, grouped }) => {
    const solver = ${object(solver.map((id) => [id, `[${lines(own.get(id))}]`]))};
    return {
      page: ${object(page.map(([name, group]) => [name, literalOf(group, translate)]))},
      solver,
      wordings: [${said.flatMap(wordings)}],
      scenes: ${JSON.stringify(scenesOf(own))},
    };
  };
  export const code = "${language}";`;
}

/** `language:catalogue` is all of one language. */
export const languageCatalogue = (language) =>
  virtualModules("catalogue", /^language:catalogue$/, () => catalogueModule(language));
