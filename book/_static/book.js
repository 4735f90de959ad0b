// The filter on the page of claims. The address may preset it, as in claims.html?verdict=differs.
document.addEventListener("DOMContentLoaded", () => {
  const form = document.getElementById("filters");
  if (!form) return;
  const rows = [...document.querySelectorAll("#claims tbody tr")];
  const plain = (text) => text.toLowerCase().replaceAll("−", "-");
  const texts = rows.map((row) => plain(row.textContent));

  function apply() {
    const { paper, verdict, text } = Object.fromEntries(new FormData(form));
    const words = plain(text).split(/\s+/);
    rows.forEach((row, i) => {
      row.hidden = Boolean(
        (paper && row.dataset.paper !== paper) ||
          (verdict && row.dataset.verdict !== verdict) ||
          !words.every((word) => texts[i].includes(word)),
      );
    });
    const shown = rows.filter((row) => !row.hidden).length;
    form.elements.shown.value = `${shown.toLocaleString("en")} of ${rows.length.toLocaleString("en")} claims`;
  }

  for (const [name, value] of new URLSearchParams(location.search)) {
    if (["paper", "verdict", "text"].includes(name)) form.elements[name].value = value;
  }
  form.addEventListener("input", apply);
  form.addEventListener("submit", (event) => event.preventDefault());
  apply();
});
