// Text as it is searched: without case, accents, subscripts, or hyphens inside a word.
// So "Cramer-Rao" finds "Cramér–Rao", "nondetects" finds "non-detects", and "σ11" finds "σ₁₁".
function folded(text) {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[−–‑]/g, "-")
    .replace(/(?<=\p{L})-(?=\p{L}|$)/gu, "")
    .replaceAll("’", "'");
}

// The words of a query, where a quoted phrase counts as one.
function termsOf(query) {
  return [...folded(query).matchAll(/["“]([^"“”]+)["”]|[^\s"“”]+/g)].map((match) => match[1] ?? match[0]);
}

// A link to an equation in the index goes on to that equation, on its paper's page.
function forward() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  if (target?.matches(".equation-index > a")) location.replace(target.href);
}
document.addEventListener("DOMContentLoaded", forward);
addEventListener("hashchange", forward);

// A link lands on its target even inside a fold. A search's link also opens the folds that have its words.
function unfold() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  if (!target) return;
  const sought = termsOf(new URLSearchParams(location.search).get("find") ?? "");
  const section = target.matches("span") ? target.parentElement : target; // a stable link is an empty span
  for (const fold of document.querySelectorAll("details:not([open])")) {
    const text = section.contains(fold) ? folded(fold.textContent) : "";
    if (fold.contains(target) || sought.some((word) => text.includes(word))) fold.open = true;
  }
}
document.addEventListener("DOMContentLoaded", unfold);
addEventListener("hashchange", unfold);

document.addEventListener("DOMContentLoaded", () => {
  // On a phone, the contents are a drawer that would cover the chosen section.
  for (const drawer of document.querySelectorAll("dialog[id$='sidebar-modal']")) {
    drawer.addEventListener("click", (event) => event.target.closest("a") && drawer.close());
  }
  // From a disk, a browser shows a notebook's file instead of saving it.
  for (const link of document.querySelectorAll("a[data-copy]")) {
    if (location.protocol === "file:") link.href = `data:application/x-ipynb+json;base64,${link.dataset.copy}`;
  }
  // The scorecard links to the equations with one outcome.
  const outcome = new URLSearchParams(location.search).get("outcome");
  if (!outcome || !document.getElementById("only")) return;
  document.getElementById("only").hidden = false;
  for (const equation of document.querySelectorAll(".equation")) equation.hidden = equation.dataset.outcome !== outcome;
});

// A line may wrap between the words of a command, but not at a hyphen inside one.
document.addEventListener("DOMContentLoaded", () => {
  for (const code of document.querySelectorAll("article code, .highlight-sh pre, .highlight-console pre")) {
    const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes.filter((node) => node.data.includes("-") && !node.parentElement.closest(".go"))) {
      const classOf = (word) => (/^\[?--[a-z-]+$/.test(word) ? "whole option" : "whole");
      const whole = (word) => Object.assign(document.createElement("span"), { className: classOf(word), textContent: word });
      node.replaceWith(...node.data.split(/(\S*-\S*)/).map((part, i) => (i % 2 ? whole(part) : part)));
    }
  }
});

// Paper is white, whichever theme is on the screen.
addEventListener("beforeprint", () => {
  const settings = document.documentElement.dataset;
  const theme = settings.theme;
  settings.theme = "light";
  addEventListener("afterprint", () => (settings.theme = theme), { once: true });
});
