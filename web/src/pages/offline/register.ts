const RELOADED_KEY = "huygens.reloaded-for-threads";

/**
 * Installs the service worker, which keeps the site for use offline and gives it the headers that threads need.
 * On a host that does not send them the page reloads once to get them, unless the user has begun to work.
 */
export function registerServiceWorker(): void {
  let touched = false;
  for (const type of ["pointerdown", "keydown", "wheel", "drop"]) {
    addEventListener(type, () => (touched = true), { capture: true, once: true, passive: true });
  }

  async function register() {
    // A frame is isolated only if its parent is, so a reload would gain nothing there.
    const reloadHelps = !crossOriginIsolated && self === top;
    await navigator.serviceWorker.register("service-worker.js");
    await navigator.serviceWorker.ready;
    // Once a tab, for a browser that ignores the headers. If that cannot be remembered, this throws first.
    if (!reloadHelps || touched || sessionStorage.getItem(RELOADED_KEY)) return;
    sessionStorage.setItem(RELOADED_KEY, "1");
    location.reload();
  }

  // Without HTTPS, or without storage, there is no service worker. The page then runs online on one thread.
  register().catch(() => undefined);
}
