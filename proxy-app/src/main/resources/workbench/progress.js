// Shows that requests are under way, for how long, and how much has arrived.

import { byId } from "./dom.js";
import { duration, size } from "./format.js";

export class Progress {
  #pending = 0;
  #bytes = 0;
  #timer = 0;
  #outcome = "";

  /**
   * @template T
   * @param {Promise<T>} work
   */
  async during(work) {
    if (this.#pending++ === 0) this.#start();
    try {
      return await work;
    } finally {
      if (--this.#pending === 0) this.#stop();
    }
  }

  /** @param {number} bytes */
  received(bytes) {
    this.#bytes = bytes;
  }

  /**
   * Sets what the status says while nothing is under way.
   * @param {string} outcome
   */
  report(outcome) {
    this.#outcome = outcome;
    byId("status").textContent = outcome;
  }

  #start() {
    const started = performance.now();
    this.#bytes = 0;
    this.#timer = setInterval(() => {
      const received = this.#bytes > 0 ? `, ${size(this.#bytes)}` : "";
      byId("status").textContent = `Running: ${duration(performance.now() - started)}${received}`;
    }, 250);
    this.#showBusy(true);
  }

  #stop() {
    clearInterval(this.#timer);
    this.report(this.#outcome);
    this.#showBusy(false);
  }

  /** @param {boolean} busy */
  #showBusy(busy) {
    byId("answer").classList.toggle("running", busy);
    // A screen reader announces the outcome, and not each tick.
    byId("status").ariaBusy = String(busy);
    byId("cancel").toggleAttribute("disabled", !busy);
  }
}
