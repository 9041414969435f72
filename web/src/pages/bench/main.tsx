import "../../ui/polyfills";
import { render } from "preact";
import text from "text:bench";
import { findAdapter } from "../../solver/protocol/adapter";
import { loadPageLanguage } from "../../ui/pageLanguage";
import { applyStoredTheme } from "../../ui/storage";
import { registerServiceWorker } from "../offline/register";
import css from "./bench.css";
import { Benchmark } from "./Benchmark";

registerServiceWorker();
applyStoredTheme();
document.head.append(Object.assign(document.createElement("style"), { textContent: css }));
void Promise.all([findAdapter(), loadPageLanguage()]).then(([adapter]) => {
  document.title = `${text.title} · Huygens`;
  render(<Benchmark adapter={adapter} />, document.body.appendChild(document.createElement("div")));
});
