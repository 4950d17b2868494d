/** A worker. It is sent the engine once, and jobs as text, in any order. An empty answer tells of a failure. */

/** @type {(module: BufferSource | WebAssembly.Module) => void} */
let receiveEngine;
const started = new Promise((resolve) => (receiveEngine = resolve)).then((module_or_path) =>
  engine({ module_or_path }),
);

addEventListener("message", async ({ data }) => {
  if (typeof data !== "string") return receiveEngine(data);
  try {
    await started;
    postMessage(engine.work(data));
  } catch {
    postMessage("");
  }
});
addEventListener("messageerror", () => postMessage(""));
