// languages.js check [LANGUAGE]…   lists what translations lack or have wrong
// languages.js scenes              prints the English of the gallery and the course as a catalogue
// languages.js types               writes the types of the English catalogue
import { writeFileSync } from "node:fs";
import { english, translation, TRANSLATIONS } from "./languages/catalogue.js";
import { faultsOf } from "./languages/check.js";
import { typeDeclarations } from "./languages/modules.js";
import { catalogueText } from "./languages/scenes.js";

const [command, ...named] = process.argv.slice(2);
if (command === "scenes") process.stdout.write(catalogueText());
else if (command === "types") writeFileSync(new URL("../src/texts.d.ts", import.meta.url), typeDeclarations());
else if (command === "check") {
  const source = english();
  for (const language of named.length > 0 ? named : TRANSLATIONS) {
    const faults = faultsOf(source, translation(language), language);
    for (const fault of faults) console.error(`${language}: ${fault}`);
    if (faults.length > 0) process.exitCode = 1;
    else console.log(`${language}: complete`);
  }
} else throw new Error("Give check, scenes or types.");
