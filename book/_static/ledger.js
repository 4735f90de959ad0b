// The filter on the page of claims. It lives in the address, as in claims.html?verdict=differs.
document.addEventListener("DOMContentLoaded", async () => {
  const form = document.getElementById("filters");
  if (!form) return;
  const FIELDS = ["paper", "exhibit", "verdict", "outcome", "text"];
  const rows = [...document.querySelectorAll("#claims tbody tr")];
  const link = document.getElementById("save-shown");
  const target = () => document.getElementById(decodeURIComponent(location.hash.slice(1)));

  // A browser fetches nothing from a disk, so the page carries claims.csv, compressed. It has a line for each row.
  const packed = Uint8Array.from(atob(link.dataset.claims), (byte) => byte.charCodeAt(0));
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const [header, ...lines] = (await new Response(unpacked).text()).trimEnd().split("\n");

  // The line has each number in the paper's own notation, which the row may not.
  const authors = Object.fromEntries([...form.elements.paper.options].map((o) => [o.value, o.text]));
  const texts = rows.map((row, i) => folded(`${authors[row.id.split(".")[0]]} ${row.textContent} ${lines[i]}`));

  function apply() {
    const { paper, exhibit, verdict, outcome, text } = Object.fromEntries(new FormData(form));
    const terms = termsOf(text);
    rows.forEach((row, i) => {
      row.hidden = Boolean(
        (paper && !row.id.startsWith(`${paper}.`)) ||
          (exhibit && !row.id.startsWith(`${exhibit}.`)) ||
          (outcome && row.dataset.outcome !== outcome) ||
          (verdict && row.dataset.verdict !== verdict) ||
          !terms.every((term) => texts[i].includes(term)),
      );
    });
    const shown = lines.filter((_, i) => !rows[i].hidden);
    form.elements.shown.value = `${shown.length.toLocaleString("en")} of ${rows.length.toLocaleString("en")} claims`;
    // The link is kept up to date, since "Save link as" reads it without a click.
    URL.revokeObjectURL(link.href);
    link.href = URL.createObjectURL(new Blob([[header, ...shown, ""].join("\n")], { type: "text/csv" }));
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
    if (target()?.hidden) {
      form.reset();
      toAddress();
    }
    // After a reload or Back, a browser restores the page's position, but not that of the table's frame.
    target()?.scrollIntoView({ behavior: "instant", block: "center" });
  }

  form.addEventListener("input", toAddress);
  form.addEventListener("submit", (event) => event.preventDefault());
  for (const name of ["pageshow", "popstate", "hashchange"]) addEventListener(name, fromAddress);
  fromAddress();
});
