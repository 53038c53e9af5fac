// The buttons that start a sketch, and the panel that offers its WKT.

import { byId } from "./dom.js";
import { Sketch } from "./sketch.js";

const HELP = {
  box: "Drag a box. By keyboard: arrows move, Space sets a corner. Esc gives up.",
  polygon: "Click each corner, then the first again. By keyboard: Space sets a corner, Enter ends.",
};

/**
 * @param {L.Map} map
 * @param {(wkt: string) => void} use puts a drawn shape in the query
 */
export function setUpDrawTools(map, use) {
  const kinds = /** @type {const} */ (["box", "polygon"]);
  const help = byId("draw-help");
  const field = /** @type {HTMLInputElement} */ (byId("drawn-wkt"));

  const sketch = new Sketch(map, (wkt) => {
    for (const kind of kinds) byId(`draw-${kind}`).ariaPressed = "false";
    help.hidden = true;
    byId("drawn").hidden = wkt === null;
    field.value = wkt ?? "";
    if (wkt) byId("drawn-use").focus();
  });

  for (const kind of kinds) {
    const tool = byId(`draw-${kind}`);
    tool.addEventListener("click", () => {
      if (tool.ariaPressed === "true") return sketch.discard();
      sketch.start(kind);
      tool.ariaPressed = "true";
      help.textContent = HELP[kind];
      help.hidden = false;
    });
  }
  field.addEventListener("focus", () => field.select());
  byId("drawn-use").addEventListener("click", () => use(field.value));
  byId("drawn-close").addEventListener("click", () => sketch.discard());
}
