// Tabs that follow the WAI-ARIA pattern: one stop for Tab, and arrows between them.

import { byId } from "./dom.js";

/**
 * @param {HTMLElement} list
 * @param {(panel: string) => void} onOpen gets the id of the panel that opened
 */
export function setUpTabs(list, onOpen) {
  const tabs = [...list.querySelectorAll("button")];
  const panelOf = (/** @type {HTMLElement} */ tab) => tab.getAttribute("aria-controls") ?? "";

  /** @param {string} panel */
  function open(panel) {
    for (const tab of tabs) {
      const selected = panelOf(tab) === panel;
      tab.ariaSelected = String(selected);
      tab.tabIndex = selected ? 0 : -1;
      byId(panelOf(tab)).hidden = !selected;
    }
    onOpen(panel);
  }

  for (const [index, tab] of tabs.entries()) {
    tab.addEventListener("click", () => open(panelOf(tab)));
    tab.addEventListener("keydown", ({ key }) => {
      const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[key];
      const next = target === undefined ? undefined : tabs.at(target % tabs.length);
      next?.focus();
      next?.click();
    });
  }
  open(panelOf(tabs[0]));
  return open;
}
