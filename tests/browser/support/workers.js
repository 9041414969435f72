// Watching and upsetting a page's workers. The functions that take no page run inside one.

/** Keeps the page's live workers in `window.workers`, and every message from them in `window.heard`. */
export function watchWorkers() {
  window.workers = new Set();
  window.heard = [];
  window.Worker = class extends Worker {
    constructor(...parameters) {
      super(...parameters);
      window.workers.add(this);
      this.addEventListener("message", ({ data }) => {
        window.heard.push({ type: data.type, worker: this, step: data.value?.frame?.progress.step });
      });
    }
    terminate() {
      window.workers.delete(this);
      super.terminate();
    }
  };
}

/** Runs `window.prelude`, if set, at the top of each worker that starts from now on. */
export function allowPrelude() {
  window.Worker = class extends Worker {
    constructor(url, options) {
      const script = new Blob([`${window.prelude ?? ""}; importScripts("${url}");`], { type: "text/javascript" });
      super(URL.createObjectURL(script), options);
    }
  };
}

/** Resolves after the page has been drawn this many times. */
export function afterFrames(page, count) {
  return page.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  }, count);
}
