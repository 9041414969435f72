// The script of embed.html: one <huygens-sim>, set up from the address and driven by the parent's messages.
import embedStrings from "text:embed";
import { isObject } from "../../document/json";
import { firstKnown, languageInAddress } from "../../ui/languageChoice";
import { VIEW_ATTRIBUTES } from "../../views/embedOptions";
import { EXERCISE_ATTRIBUTES } from "./exercise";
import type { HuygensSim } from "./HuygensSim";
import type { ParameterValues } from "./scenario";
import "./main";

const sim = document.createElement("huygens-sim") as HuygensSim;
sim.fromAddress = true;
document.documentElement.lang = firstKnown([languageInAddress()]);

/** The parent chose to embed this frame, and learns only what the frame shows it. */
const postToParent = (type: string, content?: object) =>
  parent.postMessage({ type: `huygens:${type}`, ...content }, "*");

async function handleMessage(type: string, message: Record<string, unknown>): Promise<void> {
  switch (type) {
    case "huygens:set":
      return sim.setParameters(isObject(message.parameters) ? (message.parameters as ParameterValues) : {});
    case "huygens:start":
      return sim.start();
    case "huygens:stop":
      return sim.stop();
    case "huygens:load":
      sim.scenario = message.scenario as object;
      return;
    default:
      throw new Error(embedStrings.unknownMessage(type));
  }
}

function readLink() {
  if (location.hash) sim.setAttribute("link", location.hash.slice(1));
}

for (const [name, value] of new URLSearchParams(location.search)) {
  if (["src", "backend", ...VIEW_ATTRIBUTES, ...EXERCISE_ATTRIBUTES].includes(name)) sim.setAttribute(name, value);
}
readLink();
addEventListener("hashchange", readLink);

sim.addEventListener("result", (event) => {
  postToParent("result", { result: (event as CustomEvent<unknown>).detail, parameters: sim.parameters });
});
sim.addEventListener("score", (event) => postToParent("score", (event as CustomEvent<object>).detail));
sim.addEventListener("progress", (event: Event) => {
  postToParent("progress", { progress: (event as CustomEvent<string>).detail });
});
sim.addEventListener("error", (event: Event) => postToParent("error", (event as CustomEvent<object>).detail));

// Opened on its own, the page is its own parent and would hear itself.
if (parent !== self) {
  addEventListener("message", ({ source, data }: MessageEvent<unknown>) => {
    if (source !== parent || !isObject(data) || typeof data.type !== "string" || !data.type.startsWith("huygens:"))
      return;
    handleMessage(data.type, data).catch((error: Error) => postToParent("error", { message: error.message }));
  });
}

document.body.append(sim);
new ResizeObserver(() => postToParent("resize", { height: Math.ceil(sim.getBoundingClientRect().height) })).observe(
  sim,
);
postToParent("ready");
