// Loads the script that this one's tag names. A host without Access-Control-Allow-Origin closes its modules and Wasm
// files to a page of another origin, and to a sandboxed frame, which has none. Those get one classic script that holds
// everything.
{
  const { src, dataset } = document.currentScript;
  const add = (file, more) =>
    document.head.append(Object.assign(document.createElement("script"), { src: new URL(file, src), ...more }));
  const addClassic = () => add(`${dataset.name}-sandboxed.js`);
  const isForeign = new URL(src).origin !== self.origin;
  if (self.origin === "null") addClassic();
  else add(`${dataset.name}.js`, { type: "module", onerror: isForeign ? addClassic : null });
}
