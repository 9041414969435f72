/** A plot as a file. This loads with the first one. */
import { downloadCsv, downloadText } from "../../ui/download";
import { plotCsv } from "./csv";
import { plotSvg } from "./svg";
import type { Plot } from "./types";

export const saveSvg = (figure: HTMLElement, plot: Plot) =>
  downloadText(plot.title, "svg", "image/svg+xml", plotSvg(figure, plot));

export const saveCsv = (plot: Plot) => downloadCsv(plot.title, plotCsv(plot));
