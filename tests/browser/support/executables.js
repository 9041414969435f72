// Where the programs under test are. As a command, `executables.js chromium` prints that browser's path or fails.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join, resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "../../..");
export const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target");
export const DIST = resolve(process.env.HUYGENS_DIST ?? join(ROOT, "dist"));
export const HUYGENS = process.env.HUYGENS ?? join(TARGET, "debug/huygens");

/** Loads one of web/'s packages. */
export const require = createRequire(join(ROOT, "web/package.json"));

const BROWSERS = {
  chromium: [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
  ],
  firefox: [
    "firefox-esr",
    "firefox",
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    "C:/Program Files/Mozilla Firefox/firefox.exe",
  ],
  webkit: ["WebKitWebDriver"],
  xvfb: ["Xvfb"],
};

/** The path in the variable CHROMIUM, FIREFOX, WEBKIT or XVFB, or else the first of the usual ones. */
export function browserPath(browser) {
  const variable = browser.toUpperCase();
  const names = process.env[variable] ? [process.env[variable]] : BROWSERS[browser];
  const folders = process.env.PATH.split(delimiter);
  const path = names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(existsSync);
  if (!path) throw new Error(`No ${browser} found. Install it, or set ${variable} to its executable.`);
  return path;
}

if (process.argv[1] === import.meta.filename) console.log(browserPath(process.argv[2]));
