// The translations against the English. No browser is needed.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { catalogueOf, english, translation, TRANSLATIONS } from "../../web/scripts/languages/catalogue.js";
import { faultsOf } from "../../web/scripts/languages/check.js";
import { wordingsOf } from "../../web/scripts/languages/compile.js";
import { catalogueText, textsOf } from "../../web/scripts/languages/scenes.js";

const source = english();
const crate = (file) => readFileSync(join(import.meta.dirname, "../../crates", file), "utf8");

test("each language has every message, with the placeholders of the English", () => {
  assert.deepEqual(TRANSLATIONS, ["de", "es", "ru", "uk", "zh"]);
  for (const language of TRANSLATIONS) assert.deepEqual(faultsOf(source, translation(language), language), []);
});

test("the check finds what is missing, left over or different", () => {
  const page = catalogueOf(['a = { $count } of { PATH("domain") }\n    .cure = Stop']);
  const faults = (text) => faultsOf({ page, scenes: catalogueOf([]) }, catalogueOf([text]), "uk").join();
  const good = 'a = { PATH("domain") }: { $count }\n    .cure = Стоп';
  assert.equal(faults(good), "");
  assert.match(faults(""), /a: missing/);
  assert.match(faults(`${good}\nb = Зайве`), /b: English has no such/);
  assert.match(faults(good.split("\n")[0]), /a.cure: missing/);
  assert.match(faults(good.replace("$count", "$number")), /placeholders/);
  assert.match(faults(good.replace("domain", "область")), /placeholders/);
  assert.match(faults(good.replace("$count", "$count ->\n  [one] { $count }\n *[other] багато\n ")), /plural lacks/);
});

test("a scene's text whose English has changed has no translation", () => {
  const scenesOf = (question) => catalogueText([{ name: "slit", texts: [...textsOf({ title: "Slit", question })] }]);
  const faults = (question) =>
    faultsOf({ scenes: catalogueOf([scenesOf(question)]) }, catalogueOf([scenesOf("Why?")]), "de");
  assert.deepEqual(faults("Why?"), []);
  assert.match(faults("Why not?").join(), /English has no such message.*missing \(Why not\?\)/);
});

test("the catalogue has each name that the crates hand over in English", () => {
  const names = [...source.page.messages].filter(([id]) => id.startsWith("name-"));
  const known = names.map(([, { value }]) =>
    wordingsOf(value)[0]
      .map((part, at) => (at % 2 ? "#" : part))
      .join(""),
  );
  const quoted = (file, pattern) => [...crate(file).split("#[cfg(test)]")[0].matchAll(pattern)].map(([, name]) => name);
  const handed = [
    ...Object.values(JSON.parse(crate("export/src/tables.json"))).flatMap(({ columns }) => Object.values(columns)),
    ...["verify/headline/table", "verify/overlay", "design/catalogue"].flatMap((file) =>
      quoted(`huygens/src/${file}.rs`, /"([A-Z][^"\n]*)"/g),
    ),
    ...["optical", "radio"].flatMap((file) =>
      quoted(`materials/src/library/${file}.rs`, /(?:title:|metal!\(".*?",) "(.*)"/g),
    ),
  ].filter((name) => /[a-z]{2}/.test(name));
  assert.ok(handed.length > 100);
  assert.deepEqual(
    handed.filter((name) => !known.includes(name.replace(/\{\w+\}/, "#"))),
    [],
  );
});
