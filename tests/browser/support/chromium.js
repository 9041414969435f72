import { browserPath, require } from "./executables.js";

export const launchChromium = () =>
  require("playwright-core").chromium.launch({
    executablePath: browserPath("chromium"),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
  });
