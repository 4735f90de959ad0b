// A thousand formulas at once would freeze the page, so those nearest the reader are set first.
const BATCH = 100;

async function typesetNearestFirst() {
  const distance = (node) => (node.offsetParent ? Math.abs(node.getBoundingClientRect().top) : 1e9);
  const target = document.querySelector(":target");
  // After a reload or Back, the browser returns to where the reader was.
  let moved = performance.getEntriesByType("navigation")[0]?.type !== "navigate";
  for (const name of ["wheel", "touchstart", "keydown", "mousedown"]) {
    addEventListener(name, () => (moved = true), { once: true, passive: true });
  }
  let waiting = [...document.querySelectorAll(".math")];
  while (waiting.length) {
    if (!moved) target?.scrollIntoView({ behavior: "instant" });
    const far = new Map(waiting.map((node) => [node, distance(node)]));
    waiting.sort((a, b) => far.get(a) - far.get(b));
    await MathJax.typesetPromise(waiting.splice(0, BATCH));
    if (!moved) target?.scrollIntoView({ behavior: "instant" });
    await new Promise((resume) => setTimeout(resume, 20));
  }
}

addEventListener("load", () => {
  const startup = window.MathJax?.startup;
  if (startup?.promise) startup.promise = startup.promise.then(typesetNearestFirst);
});
