import strings from "text:embedDialog";
import { type EmbedOptions, writeOptions } from "../../views/embedOptions";
import { siteUrl } from "./link";

const ENTITIES: Record<string, string> = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };
const escaped = (text: string) => text.replace(/[&"<>]/g, (character) => ENTITIES[character] ?? "");

export function frameUrl(fragment: string, options: EmbedOptions): string {
  const query = writeOptions(options).map(([name, value]) =>
    value === undefined ? name : `${name}=${encodeURI(value)}`,
  );
  return `${siteUrl("embed.html")}${query.length > 0 ? "?" : ""}${query.join("&")}#${fragment}`;
}

/** What a frame's content needs, in pixels: in a course page's column, and on a phone. */
export interface Heights {
  wide: number;
  narrow: number;
}

/** In a window below this width, a page's margins leave the viewer one column. */
const NARROW_WINDOW = 700;

export function iframeSnippet(url: string, title: string, { wide, narrow }: Heights): string {
  // Course systems allow no script and no media query, but this steps from one height to the other all the same.
  const height = `clamp(${wide}px, (${NARROW_WINDOW}px - 100vw) * 999, ${narrow}px)`;
  return `<iframe src="${escaped(url)}" title="${escaped(title)}" width="100%" height="${wide}" style="border: 0; height: ${height}" loading="lazy" allow="cross-origin-isolated; fullscreen"></iframe>`;
}

/** The element's content shows only where its script could not be loaded. */
export function elementSnippet(fragment: string, options: EmbedOptions): string {
  const attributes = writeOptions(options).map(([name, value]) =>
    value === undefined ? name : `${name}="${escaped(value)}"`,
  );
  return `<script defer src="${escaped(siteUrl("loader.js"))}" data-name="embed"></script>
<huygens-sim ${[...attributes, `link="${escaped(fragment)}"`].join(" ")}>${escaped(strings.standIn(location.host))}</huygens-sim>`;
}
