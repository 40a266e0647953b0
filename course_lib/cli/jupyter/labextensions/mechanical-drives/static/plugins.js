// Small plugins for JupyterLab and Voilà. They import no package, so this file needs no build step.
(() => {
  // ipywidgets does not tie a slider to its label. The start of an empty animation tells of each new slider;
  // an observer of the page would also wake at every redrawing.
  const nameSliders = () => {
    const style = document.head.appendChild(document.createElement("style"));
    style.textContent = "@keyframes cl-new {} .cl-panel .noUi-handle { animation: cl-new 1ms }";
    const name = ({ animationName, target }) => {
      if (animationName !== "cl-new") return;
      const slider = target.closest(".widget-slider");
      const label = slider.querySelector(".widget-label").textContent;
      const readout = slider.querySelector(".widget-readout");
      target.ariaLabel = label;
      readout.ariaLabel = label;
      readout.role = "textbox";
      // A slider over standard sizes would announce its position in the list, so the size is added.
      readout.id ||= `cl-readout-${crypto.getRandomValues(new Uint32Array(1))[0]}`;
      target.setAttribute("aria-describedby", readout.id);
    };
    document.addEventListener("animationstart", name);
  };

  const inHand = new URL("in_hand.js", document.currentScript.src);
  const watchHands = async () => {
    const { takeInHand } = await import(inHand);
    const hold = ({ target }) => {
      const view = target.closest?.(".slider-container")?.closest(".cl-panel")?.querySelector(".cl-view .widget-html-content");
      if (view) takeInHand(view);
    };
    addEventListener("pointerdown", hold, { capture: true, passive: true });
  };

  // The registry tells of a command only after it has begun, which is too late for either.
  const wrapRunCommands = ({ commands, shell }) => {
    const execute = commands.execute.bind(commands);
    commands.execute = waitingForKernel(keepingPlace(execute, shell), shell);
  };

  // A cell that is run before its kernel has started loses its picture, and JupyterLab then runs nothing.
  const waitingForKernel = (execute, shell) => {
    const starting = (panel) => panel?.sessionContext?.kernelDisplayStatus === "initializing";
    const later = async (panel, run) => {
      // A command acts on the notebook in front, so it also waits for a reader who has turned to another.
      while (!panel.isDisposed && (starting(panel) || shell.currentWidget !== panel)) {
        await new Promise((wake) => setTimeout(wake, 100));
      }
      if (!panel.isDisposed) return run();
    };
    return (id, ...rest) => {
      const run = () => execute(id, ...rest);
      return id.startsWith("notebook:run-") && starting(shell.currentWidget) ? later(shell.currentWidget, run) : run();
    };
  };

  // Run All jumps to the last cell, but a reader runs a chapter in order to read it.
  const keepingPlace = (execute, shell) => {
    return (id, ...rest) => {
      const notebook = id === "notebook:run-all-cells" && shell.currentWidget?.content;
      if (!notebook?.widgets) return execute(id, ...rest);
      const top = notebook.node.getBoundingClientRect().top + 20;
      const index = notebook.widgets.findIndex((cell) => cell.node.getBoundingClientRect().bottom > top);
      const running = execute(id, ...rest);
      if (index >= 0) holdInView(notebook, index, running);
      return running;
    };
  };

  // Outputs above the cell vanish and come back, so it is held until a little after the run, or until the reader acts.
  const holdInView = (notebook, index, running) => {
    const { node } = notebook.widgets[index];
    notebook.activeCellIndex = index;
    notebook.scrollToItem(index, "start").catch(() => {});
    const timer = setInterval(() => node.scrollIntoView(), 200);
    const listening = new AbortController();
    const release = () => (clearInterval(timer), listening.abort());
    for (const action of ["wheel", "touchstart", "keydown", "pointerdown"]) {
      addEventListener(action, release, { capture: true, passive: true, signal: listening.signal });
    }
    running.then(() => setTimeout(release, 450), release);
  };

  // A kernel cannot save its notebook, so a form asks for it with a marker. It is told after every try, and then reads
  // the file itself: nothing here says "Saved". Without this plugin the form tells the student to press Ctrl+S.
  const saveForForms = ({ shell }) => {
    const style = document.head.appendChild(document.createElement("style"));
    style.textContent = `@keyframes cl-save {} .cl-save-request { animation: cl-save 1ms }
      .cl-form .cl-unless-it-saves { display: none } .cl-form .cl-if-it-saves { display: block }`;
    const tell = (node) => node?.querySelectorAll(".cl-save-tried").forEach((button) => button.click());
    const served = new WeakSet();
    const queues = new WeakMap();
    const save = ({ animationName, target }) => {
      // The animation starts again whenever a hidden notebook comes back.
      if (animationName !== "cl-save" || served.has(target)) return;
      served.add(target);
      const form = target.closest(".cl-form");
      const panel = [...(shell.widgets?.("main") ?? [])].find((one) => one.context && one.node.contains(target));
      if (!panel) return tell(form);
      // Ctrl+S mends a save that failed, and the forms should say so.
      if (!queues.has(panel)) panel.context.fileChanged.connect(() => tell(panel.node));
      // Two saves at once would take each other for a change on the disk.
      const saved = (queues.get(panel) ?? Promise.resolve()).then(() => panel.context.save());
      queues.set(panel, saved.catch(() => {}).then(() => tell(form)));
    };
    document.addEventListener("animationstart", save);
  };

  const plugins = [
    { id: "mechanical-drives:save-for-forms", autoStart: true, activate: saveForForms },
    { id: "mechanical-drives:name-sliders", autoStart: true, activate: nameSliders },
    { id: "mechanical-drives:still-in-hand", autoStart: true, activate: watchHands },
    { id: "mechanical-drives:run-commands", autoStart: true, activate: wrapRunCommands },
  ];
  // The container that JupyterLab expects of a prebuilt extension.
  (window._JUPYTERLAB ??= {})["mechanical-drives"] = {
    init() {},
    get: async () => () => ({ __esModule: true, default: plugins }),
  };
})();
