import { writeOptions, type EmbedOptions } from "../embed/options";
import { siteUrl } from "./link";

const ENTITIES: Record<string, string> = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };
const escaped = (text: string) => text.replace(/[&"<>]/g, (character) => ENTITIES[character] ?? "");

export function frameUrl(fragment: string, options: EmbedOptions): string {
  const query = writeOptions(options).map(([name, value]) =>
    value === undefined ? name : `${name}=${encodeURI(value)}`,
  );
  return `${siteUrl("embed.html")}${query.length > 0 ? "?" : ""}${query.join("&")}#${fragment}`;
}

export function iframeSnippet(url: string, title: string, height: number): string {
  return `<iframe src="${escaped(url)}" title="${escaped(title)}" width="100%" height="${height}" style="border: 0" loading="lazy" allow="cross-origin-isolated; fullscreen"></iframe>`;
}

export function elementSnippet(fragment: string, options: EmbedOptions): string {
  const attributes = writeOptions(options).map(([name, value]) =>
    value === undefined ? name : `${name}="${escaped(value)}"`,
  );
  return `<script type="module" src="${escaped(siteUrl("embed.js"))}"></script>
<huygens-sim ${[...attributes, `link="${escaped(fragment)}"`].join(" ")}></huygens-sim>`;
}
