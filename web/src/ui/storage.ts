/** The browser's local storage. Keys carry their version. */
const THEME_KEY = "huygens.v1.theme";
/** Chosen on the bench page. */
export const BACKEND_KEY = "huygens.v1.backend";

/** A browser may refuse storage altogether, or have none left. */
export function attempt<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function applyStoredTheme(): void {
  document.documentElement.dataset.theme = attempt((storage) => storage.getItem(THEME_KEY)) ?? "";
}

/** Switches between light and dark. Back at the system's own scheme, the page follows the system again. */
export function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (dataset.theme || system) === "dark" ? "light" : "dark";
  const theme = (dataset.theme = next === system ? "" : next);
  attempt((storage) => storage.setItem(THEME_KEY, theme));
}
