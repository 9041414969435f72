/** Presenting: the field, the chosen sliders and one plot fill the window, in large type. */
export { Controls } from "./Controls";
export { PresentedPlot, type PresentedPlotProps } from "./PresentedPlot";
