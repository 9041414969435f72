// The attributes of <huygens-sim>. embed.html takes the same names in its query.

/** What the author of a course page chooses. */
export interface EmbedOptions {
  /** Absent: all. */
  panels?: string[];
  /** Absent: all. */
  sliders?: string[];
  editable: boolean;
  autoplay: boolean;
  /** Absent or empty: that of the page round it, or of the browser. */
  lang?: string;
}

export const VIEW_ATTRIBUTES = ["panels", "sliders", "editable", "autoplay", "theme"];

export function readOptions(element: Element): EmbedOptions {
  const list = (name: string) =>
    element
      .getAttribute(name)
      ?.split(/[\s,]+/)
      .filter(Boolean);
  const flag = (name: string) => !["false", "0", null].includes(element.getAttribute(name));
  return { panels: list("panels"), sliders: list("sliders"), editable: flag("editable"), autoplay: flag("autoplay") };
}

/** The attributes that give these options. A flag has no value. */
export function writeOptions({
  panels,
  sliders,
  editable,
  autoplay,
  lang,
}: EmbedOptions): [name: string, value?: string][] {
  const attributes: [string, string?][] = [];
  if (panels) attributes.push(["panels", panels.join(",")]);
  if (sliders) attributes.push(["sliders", sliders.join(",")]);
  if (editable) attributes.push(["editable"]);
  if (autoplay) attributes.push(["autoplay"]);
  if (lang) attributes.push(["lang", lang]);
  return attributes;
}
