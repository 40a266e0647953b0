// What happens to an explorer's picture while one of its sliders is held, in JupyterLab and on the live site.

// The last picture of a drag comes after the slider is let go, and should not have to wait for any motion.
const LINGER_MS = 300;
let putDown;

// A front goes on setting `view.innerHTML`. In a drag that changes only what differs, because styling and laying out
// the same labels afresh takes the browser about as long as Python takes to draw. And all pictures stand still:
// each new one starts its motion again, so it would only twitch, and all motion delays the next one.
export function takeInHand(view) {
  putDown?.();
  const paused = [];
  const pause = (svg) => svg.animationsPaused() || (svg.pauseAnimations(), paused.push(svg));
  // An inner <svg> has a clock of its own.
  document.querySelectorAll(".cl-view svg").forEach(pause);

  const wanted = document.createElement("template");
  Object.defineProperty(view, "innerHTML", {
    configurable: true,
    get: () => Reflect.get(Element.prototype, "innerHTML", view),
    set(html) {
      wanted.innerHTML = html;
      patchChildren(view, wanted.content);
      for (const svg of view.querySelectorAll("svg")) {
        pause(svg);
        if (svg.getCurrentTime()) svg.setCurrentTime(0);
      }
    },
  });

  const held = new AbortController();
  let lingering;
  putDown = () => {
    putDown = undefined;
    held.abort();
    clearTimeout(lingering);
    delete view.innerHTML;
    for (const svg of paused) svg.unpauseAnimations();
  };
  const letGo = () => (lingering ??= setTimeout(putDown, LINGER_MS));
  for (const end of ["pointerup", "pointercancel"]) addEventListener(end, letGo, { capture: true, signal: held.signal });
}

function patchChildren(shown, wanted) {
  const [before, after] = [[...shown.childNodes], [...wanted.childNodes]];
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
