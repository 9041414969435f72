// The notebook's side of huygens.show.

/** A slider's drag ends many runs, and each would be a message to the kernel. */
const SAVE_AFTER_MS = 200;

function render({ model, el }) {
  if (!customElements.get("huygens-sim")) {
    for (const textContent of model.get("_scripts")) {
      document.head.append(Object.assign(document.createElement("script"), { textContent }));
    }
  }
  const sim = document.createElement("huygens-sim");
  for (const [name, value] of Object.entries(model.get("_attributes"))) sim.setAttribute(name, value);
  // The notebook's own shortcuts must not take the keys, nor its menu the right button.
  Object.assign(sim.dataset, { lmSuppressShortcuts: "", jpSuppressContextMenu: "" });
  const show = () => {
    if (JSON.stringify(sim.scenario) !== JSON.stringify(model.get("scenario"))) sim.scenario = model.get("scenario");
  };
  let timer;
  sim.addEventListener("result", () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      model.set("scenario", sim.scenario);
      model.save_changes();
    }, SAVE_AFTER_MS);
  });
  show();
  model.on("change:scenario", show);
  el.append(sim);
  return () => {
    clearTimeout(timer);
    model.off("change:scenario", show);
  };
}

export default { render };
