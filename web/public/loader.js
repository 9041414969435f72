// Loads the script that this one's tag names. A sandboxed frame has no origin, so a plain host's modules and Wasm
// files are closed to it: it gets one classic script that holds everything.
{
  const { name } = document.currentScript.dataset;
  const script = self.origin === "null" ? { src: `${name}-sandboxed.js` } : { src: `${name}.js`, type: "module" };
  document.head.append(Object.assign(document.createElement("script"), script));
}
