const search = document.getElementById("search");
const onlyChanged = document.getElementById("only-changed");
const entries = [...document.querySelectorAll("article")].map((element) => ({
  element,
  text: [...element.querySelectorAll(".found")].map((part) => part.textContent).join(" ").toLowerCase(),
}));

// A clause number finds what lies under it: 4.1.8.1 does not find 4.1.8.11.
function holds(text, word) {
  if (!/^\d+\.\d/.test(word)) return text.includes(word);
  return text.split(word).slice(1).some((rest) => !/^\d/.test(rest));
}

function filter() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  for (const { element, text } of entries) {
    const isLeftOut = onlyChanged?.checked && !element.classList.contains("changed");
    element.hidden = isLeftOut || !words.every((word) => holds(text, word));
  }
  for (const section of document.querySelectorAll("section")) {
    section.hidden = !section.querySelector("article:not([hidden])");
  }
  const shown = entries.filter(({ element }) => !element.hidden).length;
  document.getElementById("count").textContent = `${shown} of ${entries.length}`;
}

function revealTarget(event) {
  const link = event.target.closest("a[href^='#']");
  const target = link && document.getElementById(link.hash.slice(1));
  if (!target?.closest("[hidden]")) return;
  search.value = "";
  if (onlyChanged) onlyChanged.checked = false;
  filter();
}

document.getElementById("finder").addEventListener("input", filter);
document.addEventListener("click", revealTarget);
filter();
