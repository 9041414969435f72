// The last script of a bundle: one <huygens-sim> that fills the page, and tells a course system how it went.
import { firstKnown, languageInAddress } from "../../ui/languageChoice";
import { ScormVisit } from "./scorm";

// A bundle for one language holds that alone, and one for any reader holds them all.
const held = Object.keys(self.huygensLanguages ?? {});
document.documentElement.lang = held.length > 1 ? firstKnown([languageInAddress()]) : (held[0] ?? "en");

const scenario = document.getElementById("scenario")?.textContent ?? "";
const sim = Object.assign(document.createElement("huygens-sim"), { scenario });
sim.setAttribute("autoplay", "");
sim.setAttribute("theme", "auto");
const listen = <Detail>(type: string, use: (detail: Detail) => void) =>
  sim.addEventListener(type, (event) => use((event as CustomEvent<Detail>).detail));

const visit = ScormVisit.begin();
if (visit && "exercise" in (JSON.parse(scenario) as object)) {
  if (visit.student) sim.setAttribute("seed", visit.student);
  sim.setAttribute("progress", visit.progress);
  listen<string>("progress", (progress) => visit.keep(progress));
  listen<{ score: number; status: string }>("score", ({ score, status }) => visit.report(status, score));
} else if (visit) listen("result", () => visit.report("completed"));

// From a laptop up, the viewer is one screen high, as it is in the page.
const FILL = "@media (min-width: 1040px) and (min-height: 520px) { huygens-sim { height: calc(100vh - 16px) } }";
document.head.append(Object.assign(document.createElement("style"), { textContent: FILL }));
document.body.append(sim);
