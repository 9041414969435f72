/** Turns a plot on the page into a file that stands alone. */
import plotStrings from "text:plot";
import { axisTitle } from "./scale";
import type { Plot } from "./types";

const PAINT = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray", "stroke-linejoin"];
const TYPE = ["font-family", "font-size", "paint-order"];
const LINE_HEIGHT = 18;
/** Of the file's own text, generously. */
const LETTER_WIDTH = 7;

function element(name: string, attributes: Record<string, string | number>, text = ""): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.textContent = text;
  return made;
}

/** A copy that carries as attributes what the style sheet gave the original. */
function styledCopy(original: Element): Element {
  const copy = original.cloneNode(original.childElementCount === 0) as Element;
  const style = getComputedStyle(original);
  for (const name of original.tagName === "text" ? [...PAINT, ...TYPE] : PAINT) {
    copy.setAttribute(name, style.getPropertyValue(name));
  }
  copy.removeAttribute("class");
  copy.append(...[...original.children].filter((child) => !child.matches(".cursor")).map(styledCopy));
  return copy;
}

/** What a reader needs beside the chart and its legend. A polar chart has no axis to name its quantity. */
function remarksOf(plot: Plot): (string | undefined)[] {
  const named = plot.kind === "polar" && plot.scale === "db" ? plotStrings.inDecibels : axisTitle;
  const rings = plot.kind === "polar" ? plotStrings.rings(named(plot.y.label, plot.y.unit)) : undefined;
  return [rings, plot.caption, plot.note];
}

function wrapped(text: string | undefined, width: number): string[] {
  const letters = Math.max(Math.floor(width / LETTER_WIDTH), 10);
  return text?.match(new RegExp(`[^ ].{0,${letters - 1}}(?= |$)|[^ ]+`, "g")) ?? [];
}

/** `figure` is a `PlotView`'s element. The title goes above the chart, and the legend and the remarks below. */
export function plotSvg(figure: HTMLElement, plot: Plot): string {
  const chart = figure.querySelector<SVGSVGElement>(".chart svg");
  if (!chart) return "";
  const legend = [...figure.querySelectorAll(".legend li")];
  const { color, backgroundColor, fontFamily } = getComputedStyle(figure);
  const width = chart.width.baseVal.value;
  const [heading, remarks] = [wrapped(plot.title, width), remarksOf(plot).flatMap((text) => wrapped(text, width))];
  const chartTop = (heading.length + 1) * LINE_HEIGHT;
  const legendTop = chartTop + chart.height.baseVal.value;
  const remarksTop = legendTop + legend.length * LINE_HEIGHT;
  const height = remarksTop + (remarks.length + 1) * LINE_HEIGHT;
  const file = element("svg", { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": fontFamily });
  const label = (text: string, x: number, y: number) => element("text", { x, y, fill: color, "font-size": 13 }, text);
  const drawing = element("g", { transform: `translate(0 ${chartTop})` });
  drawing.append(...[...chart.children].filter((child) => !child.matches(".cursor")).map(styledCopy));
  file.append(element("title", {}, plot.title), element("rect", { width, height, fill: backgroundColor }));
  const lines = (texts: string[], top: number) => texts.map((text, at) => label(text, 8, top + (at + 1) * LINE_HEIGHT));
  file.append(...lines(heading, 0), drawing, ...lines(remarks, remarksTop));
  legend.forEach((entry, index) => {
    const y = legendTop + (index + 1) * LINE_HEIGHT;
    const key = element("g", { transform: `translate(8 ${y - 8})` });
    key.append(...[...entry.querySelectorAll("path")].map(styledCopy));
    file.append(key, label(entry.querySelector(".legend-label")?.textContent ?? "", 32, y));
  });
  return new XMLSerializer().serializeToString(file);
}
