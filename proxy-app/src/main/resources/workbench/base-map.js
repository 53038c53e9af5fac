// The map before any result: the built-in outline of the world, or the operator's tiles.

import { fetchWorld } from "./api.js";
import { element } from "./dom.js";

/**
 * @param {HTMLElement} container
 * @param {Setup} setup
 */
export function createMap(container, { tileUrl, tileAttribution, demo }) {
  const map = L.map(container, { preferCanvas: true, minZoom: 1, maxZoom: 19, zoomSnap: 0.25 });
  map.setView([30, 10], 1.5);
  map.attributionControl.setPrefix("Leaflet");
  if (demo) map.attributionControl.addAttribution("Cities: GeoNames (CC BY 4.0)");
  if (tileUrl) {
    // Leaflet reads an attribution as markup.
    const attribution = new XMLSerializer().serializeToString(element("span", {}, tileAttribution));
    L.tileLayer(tileUrl, { attribution, maxZoom: 19 }).addTo(map);
  } else {
    fetchWorld().then((world) => addOutline(map, world));
  }
  return map;
}

/**
 * @param {L.Map} map
 * @param {GeoJSON.GeometryCollection} world
 */
function addOutline(map, world) {
  // A canvas of its own, so that a new result does not redraw the world.
  const renderer = L.canvas({ pane: "tilePane", padding: 0.2 });
  const style = () => {
    const page = getComputedStyle(document.body);
    const [color, fillColor] = ["--border", "--land"].map((name) => page.getPropertyValue(name));
    return { renderer, color, fillColor, weight: 0.8, fillOpacity: 1, interactive: false };
  };
  const outline = L.geoJSON(world, { ...style(), attribution: "Natural Earth" }).addTo(map);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () =>
    outline.setStyle(style()),
  );
}
