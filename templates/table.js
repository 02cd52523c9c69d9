// Sorts and filters a long table.
(() => {
  const table = document.querySelector(".sortable table");
  const rows = [...table.tBodies[0].rows];
  const [search, verdict, shown] = ["search", "verdict", "shown"].map((id) => document.getElementById(id));
  const texts = new Map(rows.map((row) => [row, [...row.cells].map((cell) => cell.textContent).join(" ")]));
  for (const [row, text] of texts) texts.set(row, text.toLowerCase().replace(/[\u200e\u200f]/g, "")); // marks of direction

  function filter() {
    const words = search.value.toLowerCase().split(/\s+/);
    for (const row of rows) {
      const hasVerdict = !verdict.value || row.querySelector(`.flag.${verdict.value}`);
      row.hidden = !hasVerdict || !words.every((word) => texts.get(row).includes(word));
    }
    shown.value = `${rows.filter((row) => !row.hidden).length} / ${rows.length}`;
  }

  const collator = new Intl.Collator(undefined, { numeric: true });
  function sort(header) {
    const direction = header.ariaSort === "ascending" ? -1 : 1;
    for (const other of header.parentNode.cells) other.ariaSort = null;
    header.ariaSort = direction > 0 ? "ascending" : "descending";
    const keyed = rows.map((row) => [row.cells[header.cellIndex].textContent, row]);
    const numeric = keyed.every(([text]) => !isNaN(text));
    // Empty cells stay last either way.
    keyed.sort(([a], [b]) => !a - !b || direction * (numeric ? a - b : collator.compare(a, b)));
    const body = document.createElement("tbody");
    for (const [, row] of keyed) body.append(row);
    table.tBodies[0].replaceWith(body);
  }

  for (const header of table.tHead.rows[0].cells) {
    header.tabIndex = 0;
    header.addEventListener("click", () => sort(header));
    header.addEventListener("keydown", (event) => event.key === "Enter" && sort(header));
  }
  search.addEventListener("input", filter);
  verdict.addEventListener("change", filter);
  document.querySelector(".filters").hidden = false;
  filter();
})();
