// dist/embed.js
import "../../ui/polyfills";
import { HuygensSim } from "./HuygensSim";

// Each pasted snippet brings the script, perhaps from another copy of the site.
if (!customElements.get("huygens-sim")) customElements.define("huygens-sim", HuygensSim);
