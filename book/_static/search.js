// Searches SEARCH_INDEX, which the build writes. A hit has every word or quoted phrase, and is shown with an excerpt.
document.addEventListener("DOMContentLoaded", () => {
  const results = document.getElementById("search-results");
  const query = new URLSearchParams(location.search).get("q")?.trim();
  if (!results || !query) return;
  const MOST = 40;
  const words = termsOf(query);
  const phrase = words.join(" ");
  const make = (tag, children, properties = {}) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };

  function score([address, title, text]) {
    const [heading, body] = [folded(title), folded(text)];
    if (!words.every((word) => heading.includes(word) || body.includes(word))) return 0;
    if (body.endsWith(`printed as ${phrase}`)) return 15; // below an equation with that number
    const own = heading.split(" › ").pop();
    const label = words.some((word) => own === word || own === `(${word})`);
    const uses = Math.min(body.split(phrase).length - 1, 4);
    const weight = address.startsWith("claims") ? 0.1 : /^(errata|questions|provenance|api)/.test(address) ? 0.5 : 1;
    return weight * (1 + uses + 5 * words.every((word) => own.includes(word)) + 20 * label);
  }

  // Folding changes a text's length. This finds how much of the text folds to so many characters.
  function placeIn(text, length) {
    let [low, high] = [0, text.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (folded(text.slice(0, middle)).length < length) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  function excerpt(text) {
    const word = [phrase, ...words].find((word) => folded(text).includes(word)) ?? "";
    const at = folded(text).indexOf(word);
    const start = placeIn(text, at + 1) - 1;
    const end = placeIn(text, at + word.length);
    const before = (start > 90 ? "…" : "") + text.slice(Math.max(0, start - 90), start);
    return make("p", [before, make("mark", [text.slice(start, end)]), `${text.slice(end, end + 140)}…`]);
  }

  const hits = SEARCH_INDEX.map((entry) => [score(entry), entry]).filter(([points]) => points);
  hits.sort((a, b) => b[0] - a[0]);
  const items = hits.slice(0, MOST).map(([, [address, title, text]]) => {
    const href = address.replace("#", `?find=${encodeURIComponent(query)}#`);
    return make("li", [make("a", [title], { href }), excerpt(text)]);
  });
  const ledger = make("a", ["filter the list of claims"], { href: `claims.html?text=${encodeURIComponent(query)}` });
  const count = `${hits.length} found${hits.length > MOST ? `; the first ${MOST} follow` : ""}. `;
  results.append(make("p", [count, "For printed numbers, you can also ", ledger, "."]), make("ul", items, { className: "search" }));
  for (const box of document.querySelectorAll("form.bd-search input")) box.value = query;
});
