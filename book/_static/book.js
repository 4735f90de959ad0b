// A link to an equation in the index goes on to that equation, on its paper's page.
function forward() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  if (target?.matches(".equation-index > a")) location.replace(target.href);
}
document.addEventListener("DOMContentLoaded", forward);
addEventListener("hashchange", forward);

// The filter on the page of claims. The address may preset it, as in claims.html?verdict=differs.
document.addEventListener("DOMContentLoaded", () => {
  const form = document.getElementById("filters");
  if (!form) return;
  const rows = [...document.querySelectorAll("#claims tbody tr")];
  const plain = (text) => text.toLowerCase().replaceAll("−", "-");
  const texts = rows.map((row) => plain(row.textContent));

  function apply() {
    const { paper, exhibit, verdict, outcome, text } = Object.fromEntries(new FormData(form));
    const words = plain(text).split(/\s+/);
    rows.forEach((row, i) => {
      row.hidden = Boolean(
        (paper && !row.id.startsWith(`${paper}.`)) ||
          (exhibit && !row.id.startsWith(`${exhibit}.`)) ||
          (outcome && row.dataset.outcome !== outcome) ||
          (verdict && row.dataset.verdict !== verdict) ||
          !words.every((word) => texts[i].includes(word)),
      );
    });
    const shown = rows.filter((row) => !row.hidden).length;
    form.elements.shown.value = `${shown.toLocaleString("en")} of ${rows.length.toLocaleString("en")} claims`;
  }

  for (const [name, value] of new URLSearchParams(location.search)) {
    if (["paper", "exhibit", "verdict", "outcome", "text"].includes(name)) form.elements[name].value = value;
  }
  form.addEventListener("input", apply);
  form.addEventListener("submit", (event) => event.preventDefault());
  // A link to a claim that the filter hides must still land on it.
  addEventListener("hashchange", () => {
    const row = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    if (!row?.hidden) return;
    form.reset();
    apply();
    row.scrollIntoView();
  });
  apply();
});
