export const steadyLinkStrings = {
  draw: "Field lines, power flow and currents",
  saveSvg: "Picture (SVG)",
};
