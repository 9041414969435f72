export const fileStrings = {
  title: "Files of this result",
  noMonitors: "The scene has no monitor, so there is nothing to save.",
  formats: {
    csv: "Table",
    touchstone: "Touchstone",
    msi: "MSI Planet",
    vtk: "VTK, for ParaView",
    vti: "VTK, for ParaView",
    vtr: "VTK, for ParaView",
    svg: "Picture",
  } as Record<string, string>,
};
