import "../ui/olderBrowsers";
import { render } from "preact";
import { applyStoredTheme } from "../app/storage";
import { registerServiceWorker } from "../offline/register";
import { Bench } from "./Bench";
import css from "./bench.css";

registerServiceWorker();
applyStoredTheme();
document.head.append(Object.assign(document.createElement("style"), { textContent: css }));
render(<Bench />, document.body.appendChild(document.createElement("div")));
