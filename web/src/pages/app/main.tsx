import "../../ui/polyfills";
import { render } from "preact";
import { isBackend } from "../../solver/client/SolverClient";
import { Session } from "../../solver/session";
import { loadPageLanguage } from "../../ui/pageLanguage";
import { applyStoredTheme, attempt, BACKEND_KEY } from "../../ui/storage";
import appCss from "../../ui/styles/app.css";
import viewerCss from "../../ui/styles/viewer.css";
import { registerServiceWorker } from "../offline/register";
import { App } from "./App";
import { initSceneStore } from "./sceneStore";
import { Workspace } from "./Workspace";

registerServiceWorker();
applyStoredTheme();
initSceneStore();
document.head.append(Object.assign(document.createElement("style"), { textContent: viewerCss + appCss }));

const backends = [
  new URLSearchParams(location.search).get("backend"),
  attempt((storage) => storage.getItem(BACKEND_KEY)),
];
const session = new Session({ backend: backends.find(isBackend) });
void loadPageLanguage().then(() =>
  render(
    <App session={session} workspace={new Workspace(session)} />,
    document.body.appendChild(document.createElement("div")),
  ),
);
