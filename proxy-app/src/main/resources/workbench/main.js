// Starts the workbench and connects its controls.

import { fetchSetup } from "./api.js";
import { createMap } from "./base-map.js";
import { byId } from "./dom.js";
import { setUpDrawTools } from "./draw-tools.js";
import { Editor } from "./editor.js";
import { linkedRequest, linkTo } from "./link.js";
import { Progress } from "./progress.js";
import { problemCard } from "./reports.js";
import { ResultMap } from "./result-map.js";
import { Run } from "./run.js";
import { setUpTabs } from "./tabs.js";

const setup = await fetchSetup().catch((error) => {
  byId("table").replaceChildren(problemCard(error));
  throw error;
});
const editor = new Editor(byId("editor"), setup);
const map = createMap(byId("map"), setup);
const page = {
  setup,
  editor,
  map: new ResultMap(map, byId("legend")),
  progress: new Progress(),
  runWith,
};
const optionLists = [...byId("options").querySelectorAll("select")];
const examples = /** @type {HTMLSelectElement} */ (byId("examples"));
/** @type {Run | undefined} */
let current;
const openTab = setUpTabs(byId("tabs"), (panel) => current?.open(panel));

/** @returns {QueryRequest} */
function request() {
  return {
    query: editor.text,
    options: Object.fromEntries(optionLists.map(({ name, value }) => [name, value])),
  };
}

/** @param {Record<string, string>} options */
function setOptions(options) {
  for (const list of optionLists) {
    if ([...list.options].some(({ value }) => value === options[list.name]))
      list.value = options[list.name];
  }
}

/** @param {QueryRequest} loaded */
function load({ query, options }) {
  editor.text = query;
  setOptions({ ...setup.options, ...options });
}

function run() {
  current?.cancel();
  if (examples.value !== editor.text) examples.selectedIndex = 0;
  current = new Run(request(), page);
  current.start();
  openTab("table");
  // A reload keeps the query.
  history.replaceState(null, "", linkTo(current.request));
}

/** @param {Record<string, string>} options */
function runWith(options) {
  setOptions(options);
  run();
}

async function share() {
  const link = linkTo(request());
  history.replaceState(null, "", link);
  const control = byId("share");
  try {
    await navigator.clipboard.writeText(link);
    control.textContent = "Copied";
  } catch {
    // A page that is served over plain HTTP from another host has no clipboard.
    control.textContent = "Copy the address bar";
  }
  setTimeout(() => (control.textContent = "Copy link"), 2500);
}

/** Shows the linked query or the first example. Only the demo is queried without being asked. */
function openLink() {
  const linked = linkedRequest();
  load(linked ?? { query: setup.examples[0].query, options: {} });
  examples.selectedIndex = linked ? 0 : 1;
  if (setup.demo) run();
}

examples.append(...setup.examples.map(({ title, query }) => new Option(title, query)));
examples.addEventListener("change", () => {
  if (!examples.value) return;
  load({ query: examples.value, options: {} });
  if (setup.demo) run();
});
byId("run").addEventListener("click", run);
byId("cancel").addEventListener("click", () => current?.cancel());
byId("share").addEventListener("click", share);
addEventListener("hashchange", openLink);
addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) run();
  else if (event.key === "Escape" && !event.defaultPrevented) current?.cancel();
});
setUpDrawTools(map, (wkt) => editor.useShape(wkt));
openLink();
