// The filter on the page of claims. It lives in the address, as in claims.html?verdict=differs.
document.addEventListener("DOMContentLoaded", () => {
  const form = document.getElementById("filters");
  if (!form) return;
  const FIELDS = ["paper", "exhibit", "verdict", "outcome", "text"];
  const rows = [...document.querySelectorAll("#claims tbody tr")];
  const plain = (text) => text.toLowerCase().replaceAll("−", "-");
  const authors = Object.fromEntries([...form.elements.paper.options].map((o) => [o.value, o.text]));
  const texts = rows.map((row) => plain(`${authors[row.id.split(".")[0]]} ${row.textContent}`));
  const target = () => document.getElementById(decodeURIComponent(location.hash.slice(1)));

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

  function toAddress() {
    apply();
    const address = new URL(location);
    address.search = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
    if (target()?.hidden) address.hash = "";
    history.replaceState(null, "", address);
  }

  function fromAddress() {
    const given = new URLSearchParams(location.search);
    for (const name of FIELDS) form.elements[name].value = given.get(name) ?? "";
    apply();
    // A link to a claim that the filter hides must still land on it.
    if (!target()?.hidden) return;
    form.reset();
    toAddress();
    target().scrollIntoView();
  }

  // A cell's first part is its value, and what is in small type is a note on it.
  function shownAsCsv() {
    const quoted = (text) => `"${text.trim().replaceAll("−", "-").replaceAll('"', '""')}"`;
    const parts = (cell) => [
      [...cell.childNodes].filter((node) => node.nodeName !== "SMALL").map((node) => node.textContent).join(""),
      [...cell.querySelectorAll("small")].map((note) => note.textContent).join(" "),
    ];
    const lines = rows.filter((row) => !row.hidden).map((row) => {
      const [[id, quantity], [printed], [reproduced, best], [, errata], [tolerance, basis]] = [...row.cells].map(parts);
      const cells = [id, quantity, printed, reproduced, best.replace("corrected", ""), row.dataset.verdict];
      return [...cells, row.dataset.outcome, errata, tolerance, basis].map(quoted).join(",");
    });
    return ["id,quantity,printed,reproduced,best,verdict,outcome,errata,tolerance,basis", ...lines, ""].join("\n");
  }

  document.getElementById("save-shown").addEventListener("click", (event) => {
    event.target.href = URL.createObjectURL(new Blob([shownAsCsv()], { type: "text/csv" }));
  });
  form.addEventListener("input", toAddress);
  form.addEventListener("submit", (event) => event.preventDefault());
  for (const name of ["pageshow", "popstate", "hashchange"]) addEventListener(name, fromAddress);
  fromAddress();
});
