// Not a module, since a page that is opened from a disk may not load those.
(() => {
  const script = document.currentScript;
  const settings = JSON.parse(document.getElementById("live-settings").textContent);
  const root = new URL(script.dataset.root || ".", location).href;
  const notice = document.getElementById("live-notice");

  // One line at the foot of the window. A warning stays until it is closed, and nothing lesser replaces it.
  const say = (text, { warning = false, reload = false } = {}) => {
    if (notice.classList.contains("warning") && !warning) return;
    notice.replaceChildren(text);
    notice.classList.toggle("warning", warning);
    if (!warning) return;
    const button = notice.appendChild(document.createElement("button"));
    button.textContent = reload ? settings.texts.reload : settings.texts.close;
    button.onclick = () => {
      notice.replaceChildren();
      notice.classList.remove("warning");
      if (reload) location.reload();
    };
  };

  const hasWork = Boolean(document.querySelector(".live, #task"));
  const able = ["WebAssembly", "Worker", "DecompressionStream"].every((name) => name in window);
  if (location.protocol === "file:" || !able) {
    if (hasWork) say(able ? settings.texts.from_disk : settings.texts.cannot_run, { warning: true });
    return;
  }

  let worker;
  const wake = () => {
    if (worker) return worker;
    worker = new Worker(new URL("worker.js", script.src), { type: "module" });
    worker.onerror = () => (worker.failed = true);
    worker.postMessage({ start: { ...settings, root } });
    return worker;
  };
  // A drawing in motion can take a whole core from the waking Python. An image cannot be paused, only replaced.
  const stopMotion = () => {
    const start = "data:image/svg+xml;base64,";
    const stopped = [...document.querySelectorAll(`img[src^="${start}"]`)].flatMap((image) => {
      const { src } = image;
      const svg = atob(src.slice(start.length));
      if (!svg.includes("<animate")) return [];
      image.src = start + btoa(svg.replace(/<animate[^>]*\/>/g, ""));
      return [() => (image.src = src)];
    });
    return () => stopped.forEach((restart) => restart());
  };

  // Python takes longest, so it sets off before the page's own scripts have arrived.
  if (hasWork) wake();
  const restartMotion = hasWork ? stopMotion() : () => {};
  import(new URL("page.js", script.src))
    .then(
      (page) => page.start({ ...settings, root, say, wake }),
      () => say(settings.texts.no_download, { warning: true, reload: true }),
    )
    .finally(restartMotion);
})();
