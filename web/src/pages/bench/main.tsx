import "../../ui/polyfills";
import { render } from "preact";
import { applyStoredTheme } from "../../ui/storage";
import { registerServiceWorker } from "../offline/register";
import css from "./bench.css";
import { Benchmark } from "./Benchmark";

registerServiceWorker();
applyStoredTheme();
document.head.append(Object.assign(document.createElement("style"), { textContent: css }));
render(<Benchmark />, document.body.appendChild(document.createElement("div")));
