import { browserPath, require } from "./executables.js";

/** WebGPU on any machine, in software. */
export const SOFTWARE_WEBGPU = ["--enable-unsafe-webgpu", "--use-webgpu-adapter=swiftshader"];

export const launchChromium = (flags = []) =>
  require("playwright-core").chromium.launch({
    executablePath: browserPath("chromium"),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      ...flags,
    ],
  });
