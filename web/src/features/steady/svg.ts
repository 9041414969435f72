import { batch } from "@preact/signals";
import { textAt } from "../../document/json";
import { downloadText } from "../../ui/download";
import type { Replay } from "./Replay";
import type { Painted } from "./StrokePainter";

function element({ d, color, width, dash, rim }: Painted): string {
  const under = rim ? `<path d="${d}" stroke="${rim}" stroke-width="${width + 1.8}" opacity="0.7"/>` : "";
  const dashes = dash ? ` stroke-dasharray="${dash.join(" ")}"` : "";
  return `${under}<path d="${d}" stroke="${color}" stroke-width="${width}"${dashes}/>`;
}

/** Saves the canvas as an image, with the overlays on it as paths that can be edited. */
export function saveSvg({ session, doc, painter: last }: Replay, canvas: HTMLCanvasElement): void {
  const painter = session.frame.peek()?.frequency ? last : undefined;
  const repaint = (isMuted: boolean) =>
    batch(() => {
      if (!painter) return;
      painter.isMuted = isMuted;
      session.frames.value = session.frames.peek().map((frame) => ({ ...frame }));
      session.frame.value = session.frames.peek()[0];
    });
  repaint(true);
  const image = canvas.toDataURL();
  repaint(false);
  const { clientWidth: width, clientHeight: height } = canvas;
  const { left, top, right, bottom } = painter?.clip ?? { left: 0, top: 0, right: width, bottom: height };
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}">`,
    `<image width="${width}" height="${height}" href="${image}"/>`,
    `<clipPath id="field"><path d="M${left} ${top}H${right}V${bottom}H${left}z"/></clipPath>`,
    `<g clip-path="url(#field)" fill="none" stroke-linecap="round" stroke-linejoin="round">`,
    ...(painter?.painted ?? []).filter(({ d }) => d).map(element),
    "</g></svg>\n",
  ];
  downloadText(textAt(doc.scenario.peek(), ["title"]), "svg", "image/svg+xml", lines.join("\n"));
}
