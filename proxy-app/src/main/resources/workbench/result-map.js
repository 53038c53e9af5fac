// A result's shapes on the map: a colour for each column, a legend, and a popup for each row.

import { element } from "./dom.js";
import { count } from "./format.js";

const COLOURS = ["#e4572e", "#2b7de9", "#12a594", "#9b5de5", "#d99a00"];
const POPUP_ROWS = 3;
/** A lone point has no size to fit, and says most with a country or so around it. */
const POINT_ZOOM = 6;

/** @typedef {import("./terms.js").Terms} Terms */

export class ResultMap {
  /** @type {{shape: MapShape, layer: L.GeoJSON}[]} */
  #drawn = [];
  #group = L.featureGroup();

  /**
   * @param {L.Map} map
   * @param {HTMLElement} legend
   */
  constructor(map, legend) {
    this.map = map;
    this.legend = legend;
    this.#group.addTo(map);
  }

  clear() {
    this.map.closePopup();
    this.#group.clearLayers();
    this.#drawn = [];
    this.legend.hidden = true;
  }

  /**
   * @param {{shapes: MapShape[], omitted: number, reason: string}} found
   * @param {Terms} terms
   */
  show({ shapes, omitted, reason }, terms) {
    const variables = [...new Set(shapes.map((shape) => shape.variable))];
    const colourOf = (/** @type {string} */ name) =>
      COLOURS[variables.indexOf(name) % COLOURS.length];
    const radius = shapes.length > 1000 ? 3 : 5;
    // Areas first and points last, so that nothing small is hidden.
    const ordered = [...shapes].sort((a, b) => dimension(b.geometry) - dimension(a.geometry));
    this.#drawn = ordered.map((shape) => {
      const layer = layerOf(shape.geometry, colourOf(shape.variable), radius);
      layer.on("click", (event) => this.#openPopup(event.latlng, shape.rows, terms));
      return { shape, layer };
    });
    const bounds = L.featureGroup(this.#drawn.map(({ layer }) => layer)).getBounds();
    if (bounds.isValid()) this.#fit(bounds);
    for (const { layer } of this.#drawn) this.#group.addLayer(layer);

    this.legend.replaceChildren(
      ...variables.map((name) => {
        const swatch = element("i", {});
        swatch.style.background = colourOf(name);
        const amount = shapes.filter((shape) => shape.variable === name).length;
        return element("div", {}, swatch, `?${name}: ${count(amount, "shape")}`);
      }),
    );
    if (omitted > 0)
      this.legend.append(element("div", {}, `${count(omitted, "literal")} not drawn: ${reason}`));
    this.legend.hidden = !this.legend.hasChildNodes();
  }

  /**
   * Brings one cell's geometry into view, with its row's popup.
   * @param {Row} row
   * @param {string} variable
   * @param {Terms} terms
   */
  locate(row, variable, terms) {
    const found = this.#drawn.find(
      ({ shape }) => shape.variable === variable && shape.rows.includes(row),
    );
    if (!found) return;
    const bounds = found.layer.getBounds();
    if (!this.map.getBounds().contains(bounds)) this.#fit(bounds);
    this.map.getContainer().scrollIntoView({ block: "nearest" });
    this.#openPopup(bounds.getCenter(), [row], terms);
  }

  /** @param {L.LatLngBounds} bounds */
  #fit(bounds) {
    const maxZoom = bounds.getSouthWest().equals(bounds.getNorthEast()) ? POINT_ZOOM : undefined;
    this.map.fitBounds(bounds, { padding: [36, 36], maxZoom, animate: false });
  }

  /**
   * @param {L.LatLng} place
   * @param {Row[]} rows
   * @param {Terms} terms
   */
  #openPopup(place, rows, terms) {
    const shown = rows.slice(0, POPUP_ROWS).map((row) => describe(row, terms));
    const content = element("div", { class: "popup" }, ...shown);
    if (rows.length > POPUP_ROWS)
      content.append(element("p", {}, `and ${count(rows.length - POPUP_ROWS, "more row")}`));
    this.map.openPopup(content, place, { minWidth: 200, maxWidth: 300, maxHeight: 260 });
  }
}

/**
 * @param {GeoJSON.Geometry} geometry
 * @param {string} colour
 * @param {number} radius
 */
function layerOf(geometry, colour, radius) {
  const dot = { radius, color: "#fff", weight: radius / 4, fillColor: colour, fillOpacity: 0.95 };
  const outline = { color: colour, weight: dimension(geometry) === 1 ? 3 : 1.5, fillOpacity: 0.14 };
  return L.geoJSON(geometry, {
    pointToLayer: (_, place) => L.circleMarker(place, dot),
    style: dimension(geometry) === 0 ? dot : outline,
  });
}

/** @param {GeoJSON.Geometry} geometry */
function dimension({ type }) {
  if (type.endsWith("Point")) return 0;
  return type.endsWith("LineString") ? 1 : 2;
}

/**
 * A row's values, less its geometries unless it has nothing else.
 * @param {Row} row
 * @param {Terms} terms
 */
function describe(row, terms) {
  const values = /** @type {[string, Term][]} */ (Object.entries(row));
  const others = values.filter(([, term]) => !terms.isGeometry(term));
  const entries = (others.length > 0 ? others : values).flatMap(([name, term]) => [
    element("dt", {}, name),
    element("dd", {}, terms.render(term)),
  ]);
  return element("dl", {}, ...entries);
}
