// Draws an explorer's panel, as `explore/kit/panel.py` defines it, and the search boxes of `explore/reference.py`.
import { Block } from "./block.js";
import { button, element, setHtml, textInput, whenNear } from "./dom.js";
import { takeInHand } from "./in_hand.js";

const framed = (title, ...children) => element("div", { className: "cl-panel" }, setHtml(element("b"), title), ...children);

export class Explorer extends Block {
  #controls = new Map();
  #frame = element("div", { className: "cl-view" });
  #solution = element("div", { className: "prose" });
  #buttons;
  // Moves that come while a picture is drawn join into one, so the picture never falls behind the hand.
  #waiting = [];

  constructor(node, data, site) {
    super(node, data, site);
    const { title, controls, buttons } = data.layout;
    const toggle = (name) => {
      const made = button(buttons[name], () => this.#send({ do: name, on: made.ariaPressed !== "true" }));
      made.ariaPressed = "false";
      return made;
    };
    const reset = button(buttons.reset, () => this.#send({ do: "reset" }));
    this.#buttons = { reset, explain: toggle("explain"), pause: toggle("pause") };
    this.#buttons.pause.hidden = true;
    // The still picture stays until the first live one. Its title is the panel's now.
    this.#frame.append(...[...node.children].slice(1));
    const rows = element("div", { className: "cl-controls" }, ...controls.map((control) => this.#control(control)));
    const bar = element("div", { className: "cl-buttons" }, ...Object.values(this.#buttons));
    node.replaceChildren(framed(title, rows, this.#frame, bar, this.status, this.#solution));
    this.#stand(data.recipe.start);
    whenNear(node, () => this.#send({ do: "view" }, { quietly: true }));
  }

  #control({ name, type, label, tooltip, stops }) {
    const id = `control-${this.number}-${name}`;
    const caption = setHtml(element("label", { htmlFor: id, title: tooltip }), label);
    const move = (position) => this.#send({ do: "move", positions: { [name]: position } });
    if (type === "switch") {
      const list = element("select", { id, onchange: () => move(stops[list.selectedIndex][1]) });
      list.append(...stops.map(([text]) => new Option(text)));
      this.#controls.set(name, (position) => (list.selectedIndex = position));
      return element("div", {}, caption, list);
    }
    const slider = element("input", { id, type: "range", min: 0, max: stops.length - 1 });
    const readout = textInput({ className: "cl-readout", ariaLabel: caption.textContent, enterKeyHint: "done" });
    const write = (text) => (readout.value = slider.ariaValueText = text);
    slider.oninput = () => {
      write(stops[slider.value][0]);
      move(stops[slider.value][1]);
    };
    slider.onpointerdown = () => takeInHand(this.#frame);
    // Python reads what is typed, with its comma and its unit.
    readout.oninput = () => (readout.isEdited = true);
    readout.onblur = () => (readout.isEdited = false);
    readout.onchange = () => {
      readout.isEdited = false;
      move(readout.value);
    };
    this.#controls.set(name, (position) => {
      const distances = stops.map(([, stop]) => Math.abs(stop - position));
      const nearest = distances.indexOf(Math.min(...distances));
      slider.value = nearest;
      const between = String(Number(position.toPrecision(6))).replace(".", this.site.decimalMark);
      if (!readout.isEdited) write(distances[nearest] < 1e-9 ? stops[nearest][0] : between);
    });
    return element("div", {}, caption, slider, readout);
  }

  #stand(positions) {
    for (const [name, stand] of this.#controls) stand(positions[name]);
  }

  #send(request, { quietly = false } = {}) {
    const last = this.#waiting.at(-1);
    if (request.do === "move" && last?.do === "move") Object.assign(last.positions, request.positions);
    else this.#waiting.push(request);
    if (this.node.dataset.state !== "awake") this.say(this.site.texts.drawing);
    if (!quietly) this.open({ urgent: true }).catch(() => {});
    this.whileBusy(
      () => this.#waiting.length,
      async () => {
        const opening = await this.open();
        const next = this.#waiting.shift();
        const isFirst = next.do === "view" && !this.hasDrawn;
        this.#draw((isFirst ? opening : await this.ask(next)).value);
      },
    );
  }

  #draw(view) {
    this.hasDrawn = true;
    this.say("");
    setHtml(this.#frame, view.frame);
    setHtml(this.#solution, view.solution, { maths: true });
    // Setting a slider that has moved on would pull it back.
    if (!this.#waiting.length) this.#stand(view.positions);
    Object.assign(this.#buttons.pause, { ariaPressed: String(view.paused), hidden: !view.can_pause });
    Object.assign(this.#buttons.explain, { ariaPressed: String(Boolean(view.solution)), disabled: !view.can_explain });
  }
}

export class Lookup extends Block {
  constructor(node, data, site) {
    super(node, data, site);
    const { title, label, example } = data.layout;
    const found = setHtml(element("div"), data.view);
    const box = textInput({ type: "search", placeholder: example });
    let searched = "";
    const search = async () => {
      if (node.dataset.state !== "awake") this.say(site.texts.waking);
      const text = box.value;
      setHtml(found, (await this.ask({ do: "search", text })).value);
      searched = text;
      this.say("");
    };
    box.oninput = () => this.whileBusy(() => searched !== box.value, search);
    node.replaceChildren(framed(title, element("label", { className: "cl-search" }, label, box), this.status, found));
  }
}
