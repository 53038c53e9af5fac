// Draws a box or a polygon on the map, by pointer or keyboard, and gives its WKT.

const STYLE = {
  color: "#7c3aed",
  weight: 2,
  dashArray: "6 4",
  fillOpacity: 0.08,
  interactive: false,
};
/** A click this many pixels from a corner is a click on it. */
const NEAR = 8;

/** @typedef {"box" | "polygon"} Kind */

export class Sketch {
  /** @type {Kind | null} */
  #kind = null;
  /** @type {L.LatLng[]} */
  #corners = [];
  #outline = L.polygon([], STYLE);

  /**
   * @param {L.Map} map
   * @param {(wkt: string | null) => void} onEnd gets null for a sketch that is given up
   */
  constructor(map, onEnd) {
    this.map = map;
    this.onEnd = onEnd;
    const container = map.getContainer();
    // A box is dragged out, or set by two clicks. A polygon is clicked, and dragging pans.
    for (const type of /** @type {const} */ (["pointerdown", "pointerup"])) {
      container.addEventListener(type, (event) => {
        const onControl =
          event.target instanceof Element && event.target.closest(".leaflet-control");
        if (this.#kind === "box" && !onControl) this.#add(map.mouseEventToLatLng(event));
      });
    }
    map.on("click", ({ latlng }) => this.#kind === "polygon" && this.#add(latlng));
    map.on("move", () => this.#preview(map.getCenter()));
    container.addEventListener("pointermove", (event) =>
      this.#preview(map.mouseEventToLatLng(event)),
    );
    container.addEventListener("keydown", (event) => this.#press(event));
  }

  /** @param {Kind} kind */
  start(kind) {
    this.discard();
    this.#setKind(kind);
    this.#outline.addTo(this.map);
    this.map.closePopup().getContainer().focus();
  }

  discard() {
    this.#setKind(null);
    this.#corners = [];
    this.#outline.setLatLngs([]).remove();
    this.onEnd(null);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (!this.#kind) return;
    if (event.key === " ") this.#add(this.map.getCenter());
    else if (event.key === "Enter" && this.#corners.length >= 3) this.#finish();
    else if (event.key === "Escape") this.discard();
    else return;
    event.preventDefault();
  }

  /** @param {L.LatLng} place */
  #add(place) {
    const at = this.map.latLngToContainerPoint(place);
    const corners = this.#corners.map((corner) => this.map.latLngToContainerPoint(corner));
    if (corners.some((corner) => corner.distanceTo(at) < NEAR)) {
      if (corners.length >= 3) this.#finish();
      return;
    }
    const isBox = this.#kind === "box";
    // A box with no width or no height would be an invalid polygon.
    if (isBox && corners.some((corner) => corner.x === at.x || corner.y === at.y)) return;
    this.#corners.push(L.latLng(place.lat, Math.max(-180, Math.min(180, place.lng))));
    if (isBox && this.#corners.length === 2) this.#finish();
    else this.#preview(place);
  }

  /** @param {L.LatLng} next */
  #preview(next) {
    if (this.#kind && this.#corners.length > 0)
      this.#outline.setLatLngs(this.#ring([...this.#corners, next]));
  }

  #finish() {
    const ring = this.#ring(this.#corners);
    this.#outline.setLatLngs(ring);
    this.#setKind(null);
    // About as many decimals as a pixel resolves.
    const decimals = Math.max(1, Math.ceil(Math.log10((256 * 2 ** this.map.getZoom()) / 360)));
    const round = (/** @type {number} */ degrees) => Number(degrees.toFixed(decimals));
    const positions = [...ring, ring[0]].map(({ lng, lat }) => `${round(lng)} ${round(lat)}`);
    this.onEnd(`POLYGON((${positions.join(", ")}))`);
  }

  /** @param {L.LatLng[]} corners */
  #ring(corners) {
    if (this.#kind !== "box") return corners;
    const box = L.latLngBounds(corners);
    return [box.getSouthWest(), box.getSouthEast(), box.getNorthEast(), box.getNorthWest()];
  }

  /** @param {Kind | null} kind */
  #setKind(kind) {
    this.#kind = kind;
    this.map.getContainer().classList.toggle("drawing", kind !== null);
    this.map.dragging[kind === "box" ? "disable" : "enable"]();
    // Left off after a sketch ends, so that the double click that ends it does not zoom.
    if (kind || this.#corners.length === 0) this.map.doubleClickZoom[kind ? "disable" : "enable"]();
    else setTimeout(() => this.#kind || this.map.doubleClickZoom.enable(), 500);
  }
}
