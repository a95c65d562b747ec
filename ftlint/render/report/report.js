"use strict";

const filters = document.getElementById("filters");
const findings = [...document.querySelectorAll("#findings .finding")];

function applyFilters() {
  const chosen = new FormData(filters);
  const severities = chosen.getAll("severity");
  const rule = chosen.get("rule");
  for (const finding of findings) {
    const { severity, rule: own } = finding.dataset;
    finding.hidden = !severities.includes(severity) || (rule !== "" && rule !== own);
  }
  for (const rank of document.querySelectorAll(".rank")) {
    rank.hidden = !rank.querySelector(".finding:not([hidden])");
  }
  const shown = findings.filter((finding) => !finding.hidden).length;
  filters.querySelector("output").value = `${shown} of ${findings.length} shown`;
}

function showEverything() {
  filters.reset();
  applyFilters();
}

if (filters) {
  filters.hidden = false;
  filters.addEventListener("change", applyFilters);
  // A printed audit must never lack findings because a filter was left on.
  addEventListener("beforeprint", showEverything);
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    const target = link && document.getElementById(link.getAttribute("href").slice(1));
    if (target?.hidden) showEverything();
    target?.querySelector(":scope > details")?.setAttribute("open", "");
  });
  showEverything();
}

const collator = new Intl.Collator("en", { numeric: true });

function sortKey(cell) {
  const text = (cell.dataset.sort ?? cell.textContent).trim();
  const numeric = cell.matches(".n, [data-sort]");
  const number = text === "inf" ? Infinity : parseFloat(text.replace(/,|^about /g, ""));
  return { text, number: numeric ? number : NaN };
}

function compare(a, b) {
  if (isNaN(a.number) !== isNaN(b.number)) return isNaN(a.number) ? -1 : 1;
  return a.number - b.number || collator.compare(a.text, b.text);
}

function sortBy(header) {
  const direction = header.ariaSort === "ascending" ? -1 : 1;
  for (const other of header.parentElement.children) other.ariaSort = null;
  header.ariaSort = direction > 0 ? "ascending" : "descending";
  const body = header.closest("table").tBodies[0];
  const rows = [...body.rows].map((row) => ({ row, ...sortKey(row.cells[header.cellIndex]) }));
  rows.sort((a, b) => direction * compare(a, b));
  for (const { row } of rows) body.append(row);
}

for (const header of document.querySelectorAll(".sortable thead th")) {
  const button = document.createElement("button");
  button.append(...header.childNodes);
  button.addEventListener("click", () => sortBy(header));
  header.append(button);
}
