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
  const sought = new URLSearchParams(location.search).get("find")?.toLowerCase().split(/\s+/) ?? [];
  const section = target.matches("span") ? target.parentElement : target; // a stable link is an empty span
  for (const fold of document.querySelectorAll("details:not([open])")) {
    const text = section.contains(fold) ? fold.textContent.toLowerCase() : "";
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
