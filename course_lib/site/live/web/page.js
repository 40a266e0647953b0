// Brings a page to life.
import { button, element, statusLine } from "./dom.js";
import { Engine } from "./engine.js";
import { Explorer, Lookup } from "./explorer.js";
import { Form } from "./form.js";
import { HandIn } from "./hand_in.js";

const FRONTS = { form: Form, overview: Form, explorer: Explorer, lookup: Lookup, hand_in: HandIn };
const QUIET_MS = 3000;

// It ends when nothing on the page waits for Python any more.
export async function start(settings) {
  const site = { ...settings, engine: new Engine(settings) };
  const blocks = [...document.querySelectorAll(".live")].map((node) => {
    const source = node.querySelector("script");
    const data = JSON.parse(source.textContent);
    source.remove();
    return new FRONTS[data.front](node, data, site);
  });
  offerProgressFile(site);
  guardSwitch(site);
  // On a phone a drawing's labels are tiny. A tap shows it at full size, and it stays so while it is redrawn.
  addEventListener("click", ({ target }) => target.closest?.("svg.cl")?.closest(".cl-view, .cl-figure")?.classList.toggle("enlarged"));
  const task = document.getElementById("task");
  const waking = [];
  if (task) waking.push(showTask(task, site));
  if (blocks.length) waking.push(site.engine.wake());
  if (blocks.some((block) => block instanceof Explorer)) waking.push(site.engine.fetchNumpy());
  await Promise.allSettled(waking);
  // The rest of the course is fetched only once this page has what it needs.
  setTimeout(() => keepOffline(site), QUIET_MS);
  while (document.querySelector(".live[aria-busy=true]")) await new Promise((later) => setTimeout(later, 200));
}

// Python says which forms the text after the # stands for. That text is never sent to the server.
async function showTask(task, site) {
  addEventListener("hashchange", () => location.reload());
  try {
    const { value: recipes } = await site.engine.ask({ do: "link", text: location.hash.slice(1) }, { urgent: true });
    for (const recipe of recipes) {
      const front = recipe.front ?? "form";
      new FRONTS[front](task.appendChild(element("div", { className: "output live" })), { front, recipe }, site);
    }
  } catch (error) {
    task.append(element("p", { className: "live-status warning" }, error.message));
  }
}

function offerProgressFile({ engine, texts, mostBytes }) {
  const told = statusLine();
  const reporting = (action) => async () => {
    const [text, warning] = await action().then((done) => [done, false], (error) => [error.message, true]);
    told.textContent = text;
    told.classList.toggle("warning", warning);
  };
  const save = reporting(async () => {
    const { value } = await engine.ask({ do: "save" });
    const href = URL.createObjectURL(new Blob([value], { type: "application/json" }));
    element("a", { href, download: `${texts.file_name}.json` }).click();
    return texts.saved;
  });
  const chooser = element("input", { type: "file", hidden: true });
  chooser.onchange = reporting(async () => {
    const [file] = chooser.files;
    // One byte too many is enough for Python to refuse the file.
    const bytes = new Uint8Array(await file.slice(0, mostBytes + 1).arrayBuffer());
    const content = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    chooser.value = "";
    const { value, unkept } = await engine.ask({ do: "load", name: file.name, content });
    if (unkept.length) throw new Error(texts.not_kept);
    return value;
  });
  const buttons = [button(texts.save, save), button(texts.load, () => chooser.click())];
  document.getElementById("progress-file").append(element("div", { className: "cl-buttons" }, ...buttons, chooser), told);
}

// Offline, the switch works only if the other language has been opened before.
function guardSwitch({ say, texts }) {
  for (const link of document.querySelectorAll("a.switch")) {
    link.onclick = async (event) => {
      if (navigator.onLine || !window.caches) return;
      event.preventDefault();
      if (await caches.match(link.href, { ignoreSearch: true })) location.assign(link.href);
      else say(texts.other_language, { warning: true });
    };
  }
}

async function serviceWorker(root) {
  try {
    const registration = await navigator.serviceWorker.register(`${root}offline.js`, { updateViaCache: "none" });
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (worker.state !== "activated") {
      if (worker.state === "redundant") throw new Error("The course could not be kept.");
      await new Promise((changed) => worker.addEventListener("statechange", changed, { once: true }));
    }
    return worker;
  } catch {
    // Offline, registering fails, and what was kept before serves this very page.
    return navigator.serviceWorker?.controller;
  }
}

async function keepOffline({ root, texts }) {
  const worker = await serviceWorker(root);
  const { port1, port2 } = new MessageChannel();
  const tell = (isKept) => (document.getElementById("offline").textContent = isKept ? texts.offline_ready : texts.not_offline);
  port1.onmessage = ({ data }) => tell(data);
  if (worker) worker.postMessage(null, [port2]);
  else tell(false);
}
