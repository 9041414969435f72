import "../ui/olderBrowsers";
import { render } from "preact";
import { Session } from "../engine/session";
import { registerServiceWorker } from "../offline/register";
import appCss from "../styles/app.css";
import { viewerCss } from "../viewer/styles";
import { App } from "./App";
import { applyStoredTheme } from "./storage";
import { openWorks } from "./works";
import { Workspace } from "./Workspace";

registerServiceWorker();
applyStoredTheme();
openWorks();
document.head.append(Object.assign(document.createElement("style"), { textContent: viewerCss + appCss }));

const session = new Session();
render(
  <App session={session} workspace={new Workspace(session)} />,
  document.body.appendChild(document.createElement("div")),
);
