// The script of one language: its catalogues, and the code that English has no need of.
import catalogueOf, { code } from "language:catalogue";
import { diagnosticTranslator } from "./diagnostics";
import { sceneTranslator } from "./scenes";
import { wordingTranslator } from "./wordings";

const marks = code === "zh" ? ["：", "。", "。"] : [": ", ". ", "."];

(self.huygensLanguages ??= {})[code] = (tools) => {
  const { page, solver, wordings, scenes } = catalogueOf(tools);
  const reworded = wordingTranslator(wordings);
  const diagnostic = diagnosticTranslator(solver, marks, reworded);
  return {
    page,
    marks,
    diagnostic,
    said: (english, quoted) =>
      quoted ? reworded(english.slice(0, -quoted.message.length)) + diagnostic(quoted).message : reworded(english),
    scene: sceneTranslator(scenes),
  };
};
