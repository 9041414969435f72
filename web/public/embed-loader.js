// A sandboxed frame has no origin, so a plain host's modules and Wasm files are closed to it. It gets one classic script.
document.head.append(
  Object.assign(
    document.createElement("script"),
    self.origin === "null" ? { src: "embed-sandboxed.js" } : { src: "embed-frame.js", type: "module" },
  ),
);
