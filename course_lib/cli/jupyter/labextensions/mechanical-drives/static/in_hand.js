// What happens to an explorer's picture while one of its sliders is held, in JupyterLab and on the live site.

// The last picture of a drag comes after the slider is let go, and should not have to wait for any motion.
const LINGER_MS = 300;
// The facets of a 3D picture all change at once, and are quicker to replace.
const MOST_PATCHED = 80;
let putDown;

// `view` is the element whose `innerHTML` a front sets to each new frame.
export function takeInHand(view) {
  putDown?.();
  const motion = stopMotion();
  patchFrames(view, motion.rewind);
  // Warnings come and go, and all that follows on the page would jump up and down.
  const growing = new ResizeObserver(([{ contentRect }]) => (view.style.minHeight = `${contentRect.height}px`));
  growing.observe(view);

  const held = new AbortController();
  let lingering;
  putDown = () => {
    putDown = undefined;
    held.abort();
    clearTimeout(lingering);
    growing.disconnect();
    view.style.minHeight = "";
    delete view.innerHTML;
    motion.resume();
  };
  const letGo = () => (lingering ??= setTimeout(putDown, LINGER_MS));
  for (const end of ["pointerup", "pointercancel"]) addEventListener(end, letGo, { capture: true, signal: held.signal });
}

// Each new picture starts its motion afresh, so in a drag it would only twitch, and all motion delays the next one.
function stopMotion() {
  const paused = [];
  const pause = (svg) => svg.animationsPaused() || (svg.pauseAnimations(), paused.push(svg));
  // An inner <svg> has a clock of its own.
  document.querySelectorAll(".cl-view svg").forEach(pause);
  return {
    rewind: (svg) => (pause(svg), svg.getCurrentTime() && svg.setCurrentTime(0)),
    resume: () => paused.forEach((svg) => svg.unpauseAnimations()),
  };
}

// Only what differs is changed, so that the browser need not style and lay out the same labels again.
function patchFrames(view, onEachSvg) {
  Object.defineProperty(view, "innerHTML", {
    configurable: true,
    get: () => Reflect.get(Element.prototype, "innerHTML", view),
    set(html) {
      const wanted = document.createElement("div");
      wanted.innerHTML = html;
      patchChildren(view, wanted);
      view.querySelectorAll("svg").forEach(onEachSvg);
    },
  });
}

function patchChildren(shown, wanted) {
  const [before, after] = [[...shown.childNodes], [...wanted.childNodes]];
  if (after.length > MOST_PATCHED) return shown.replaceChildren(...after);
  after.forEach((node, at) => (before[at] ? patch(before[at], node) : shown.append(node)));
  for (const node of before.slice(after.length)) node.remove();
}

function patch(shown, wanted) {
  if (shown.isEqualNode(wanted)) return;
  // An animation may go on with the values that it has once read.
  if (shown.nodeName !== wanted.nodeName || shown instanceof SVGAnimationElement) return shown.replaceWith(wanted);
  if (shown instanceof CharacterData) return void (shown.data = wanted.data);
  for (const name of shown.getAttributeNames()) if (!wanted.hasAttribute(name)) shown.removeAttribute(name);
  for (const { name, value } of wanted.attributes) if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  patchChildren(shown, wanted);
}
