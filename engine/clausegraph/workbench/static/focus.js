// Drawing the form again replaces every control, which must not disturb a click or the typing under way.

import { typed } from "./state.js";

const LONGEST_PRESS_MS = 600;
let released = Promise.resolve();

document.addEventListener("pointerdown", () => {
  released = new Promise((resolve) => {
    document.addEventListener("click", () => setTimeout(resolve), { once: true, capture: true });
    setTimeout(resolve, LONGEST_PRESS_MS);
  });
}, true);

function identityOf(element) {
  if (element.dataset.focus) return element.dataset.focus;
  // An entry may just have been renamed, so within one nothing is told by its name.
  const entry = element.closest(".entry");
  if (entry) {
    const within = element.closest("[data-path]").dataset.path.slice(entry.dataset.path.length);
    const words = element.matches("input, select") ? element.labels[0]?.textContent : element.textContent.replace(/ \(\d+ set\)$/, "");
    return [entry.parentElement.dataset.path, [...entry.parentElement.children].indexOf(entry), within, element.tagName, words].join();
  }
  const label = element.getAttribute("aria-label");
  return label ?? [element.closest("[data-path]")?.dataset.path, element.tagName, element.tagName === "SELECT" ? "" : element.textContent].join();
}

export async function keepingFocus(container, draw) {
  await released;
  const old = container.contains(document.activeElement) ? document.activeElement : null;
  const identity = old && identityOf(old);
  const selection = [old?.selectionStart, old?.selectionEnd];
  draw();
  const heir = [...container.querySelectorAll("input, select, button, summary")].find((element) => identityOf(element) === identity);
  heir?.focus();
  if (heir?.type !== "text") return;
  if (typed(heir.value) !== typed(old.value)) return heir.select();
  // "11." is kept as 11, but the next key must still follow its point.
  heir.value = old.value;
  heir.setSelectionRange(...selection);
}
