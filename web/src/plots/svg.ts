/** Turns a plot on the page into a file that stands alone. */

const PAINT = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray", "stroke-linejoin"];
const TYPE = ["font-family", "font-size", "paint-order"];
const LINE_HEIGHT = 18;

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

/** `figure` is a `PlotView`'s element. The title goes above the chart and the legend below. */
export function plotSvg(figure: HTMLElement, title: string): string {
  const chart = figure.querySelector<SVGSVGElement>(".chart svg");
  if (!chart) return "";
  const legend = [...figure.querySelectorAll(".legend li")];
  const { color, backgroundColor, fontFamily } = getComputedStyle(figure);
  const width = chart.width.baseVal.value;
  const legendTop = 2 * LINE_HEIGHT + chart.height.baseVal.value;
  const height = legendTop + (legend.length + 1) * LINE_HEIGHT;
  const file = element("svg", { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": fontFamily });
  const label = (text: string, x: number, y: number) => element("text", { x, y, fill: color, "font-size": 13 }, text);
  const drawing = element("g", { transform: `translate(0 ${2 * LINE_HEIGHT})` });
  drawing.append(...[...chart.children].filter((child) => !child.matches(".cursor")).map(styledCopy));
  file.append(element("title", {}, title), element("rect", { width, height, fill: backgroundColor }));
  file.append(label(title, 8, LINE_HEIGHT), drawing);
  legend.forEach((entry, index) => {
    const y = legendTop + (index + 1) * LINE_HEIGHT;
    const key = element("g", { transform: `translate(8 ${y - 8})` });
    key.append(...[...entry.querySelectorAll("path")].map(styledCopy));
    file.append(key, label(entry.querySelector(".legend-label")?.textContent ?? "", 32, y));
  });
  return new XMLSerializer().serializeToString(file);
}
