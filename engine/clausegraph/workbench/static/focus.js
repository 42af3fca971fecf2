// Drawing a page again replaces every control, which must not disturb a click or the typing under way.

import { el, fill } from "./dom.js";
import { events, typed } from "./state.js";

const LONGEST_PRESS_MS = 600;
let released = Promise.resolve();

document.addEventListener("pointerdown", () => {
  released = new Promise((resolve) => {
    document.addEventListener("click", () => setTimeout(resolve), { once: true, capture: true });
    setTimeout(resolve, LONGEST_PRESS_MS);
  });
}, true);

// A field tells of its change before Tab has moved the focus on, so that is awaited too.
export const whenReleased = () => released.then(() => new Promise((resolve) => setTimeout(resolve)));
const identityOf = (element) => element.dataset.focus ?? element.getAttribute("aria-label") ?? `${element.tagName} ${element.textContent}`;

export function keepingFocus(container, draw) {
  const old = container.contains(document.activeElement) && document.activeElement !== container ? document.activeElement : null;
  const selection = [old?.selectionStart, old?.selectionEnd];
  const scrolled = [...container.querySelectorAll(".scroll")].map((each) => [each.scrollLeft, each.scrollTop]);
  draw();
  container.querySelectorAll(".scroll").forEach((each, index) => each.scrollTo(...(scrolled[index] ?? [0, 0])));
  const heir = old && [...container.querySelectorAll("input, select, textarea, button, summary, a")].find((each) => identityOf(each) === identityOf(old));
  heir?.focus({ preventScroll: true });
  if (!heir?.matches("input[type=text], input[type=search], textarea")) return;
  if (typed(heir.value) !== typed(old.value)) return heir.select();
  // "11." is kept as 11, but the next key must still follow its point.
  heir.value = old.value;
  heir.setSelectionRange(...selection);
}

// A part of the page that is drawn again whenever the server has answered. Its figures fade while they are stale.
export function live(build, tag = "div", properties = {}) {
  const element = el(tag, { "data-live": true, ...properties }, build());
  element.redraw = () => keepingFocus(element, () => fill(element, build()));
  return element;
}

events.addEventListener("answer", async () => {
  await released;
  for (const element of document.querySelectorAll("[data-live]")) if (element.isConnected) element.redraw();
  events.dispatchEvent(new Event("drawn"));
});
