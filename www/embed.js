/** Include this on a page that embeds Overlap ECC, and each of its frames takes the height that it needs. */
(() => {
  const TALLEST = 30_000;
  const frames = () => Array.from(document.querySelectorAll("iframe"));

  addEventListener("message", ({ data, source }) => {
    if (data?.type !== "overlap-ecc:height" || !Number.isFinite(data.height)) return;
    const frame = frames().find((frame) => frame.contentWindow === source);
    if (frame) frame.style.height = `${Math.min(data.height, TALLEST)}px`;
  });

  // A frame that started before this script has already told its height once.
  for (const frame of frames()) frame.contentWindow?.postMessage({ type: "overlap-ecc:measure" }, "*");
})();
