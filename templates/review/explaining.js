// Previews of references, details of numbers, and enlarged figures.
const byId = (id) => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const made = (id) => byId(id).content.firstElementChild.cloneNode(true);
const details = JSON.parse(byId("shigen-details").textContent);
const main = document.querySelector("main");
const popup = byId("popup");
let popupOwner = null;
let hideTimer;

function showPopup(owner, content) {
  clearTimeout(hideTimer);
  popupOwner = owner;
  popup.hidden = false;
  popup.replaceChildren(content);
  const box = owner.getBoundingClientRect();
  const below = box.bottom + popup.offsetHeight < innerHeight || box.top < popup.offsetHeight;
  const left = Math.min(box.left, document.documentElement.clientWidth - popup.offsetWidth - 8);
  popup.style.left = `${scrollX + Math.max(left, 8)}px`;
  popup.style.top = `${scrollY + (below ? box.bottom + 4 : box.top - popup.offsetHeight - 4)}px`;
}

function hidePopup() {
  popup.hidden = true;
  popupOwner = null;
}

function cellDetails(cell) {
  const start = (one) => [...one.parentNode.cells].slice(0, one.cellIndex).reduce((n, c) => n + c.colSpan, 0);
  const column = start(cell);
  const table = cell.closest("table");
  const above = all("thead tr", table).map((row) => [...row.cells].findLast((c) => start(c) <= column));
  // A folded table has a second heading half-way along each row.
  const beside = [...cell.parentNode.cells].findLast(
    (c) => c.cellIndex < cell.cellIndex && (!c.cellIndex || c.classList.contains("fold")),
  );
  const legend = cell.closest(".tabular").querySelector(".legend");
  const names = [table.caption, ...above, beside].map((one) => one?.textContent.trim()).filter(Boolean);
  return {
    full: cell.dataset.full,
    definition: `${legend.textContent.trim()} [${names.join(" · ")}]`,
    stored: byId("shigen-details").dataset.cell,
  };
}

function explain(number) {
  const found = number.dataset.full ? cellDetails(number) : details.numbers[number.dataset.n];
  const list = made("number");
  for (const part in found) list.querySelector(`.${part}`).textContent = found[part];
  showPopup(number, list);
}

function preview(link) {
  const target = byId(link.getAttribute("href").slice(1));
  const parts = target.matches("section") ? [target.firstElementChild, target.querySelector("p")] : [target];
  const copy = document.createElement("div");
  copy.append(...parts.filter(Boolean).map((part) => part.cloneNode(true)));
  all(".tools, .mark", copy).forEach((one) => one.remove());
  all("[id]", copy).forEach((one) => one.removeAttribute("id"));
  copy.inert = true;
  showPopup(link, copy);
}

function enlarge(plate) {
  const image = plate.querySelector("img").cloneNode();
  image.removeAttribute("style");
  byId("enlarged").querySelector("div").replaceChildren(image);
  byId("enlarged").showModal();
}

// A keyboard can scroll only what it can reach.
function reachOverflow() {
  for (const box of all(".grid, .equation > p", main)) {
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  }
}

document.body.classList.add("scripted");
document.querySelector("header").append(made("hint"));
for (const number of all(".value", main)) {
  number.tabIndex = 0;
  number.setAttribute("role", "button");
}
for (const exhibit of all(".plate, .tabular", main)) {
  if (!exhibit.querySelector(".tools")) {
    exhibit.append(Object.assign(document.createElement("p"), { className: "tools review-only" }));
  }
  if (exhibit.matches(".plate")) exhibit.querySelector(".tools").append(made("enlarge"));
}
for (const link of all('a[href^="#"]:not(.mark)', main)) {
  link.addEventListener("mouseenter", () => preview(link));
  link.addEventListener("focus", () => preview(link));
  link.addEventListener("mouseleave", () => (hideTimer = setTimeout(hidePopup, 300)));
}
popup.addEventListener("mouseenter", () => clearTimeout(hideTimer));
popup.addEventListener("mouseleave", () => popupOwner?.matches("a") && hidePopup());
main.addEventListener("focusout", (event) => event.relatedTarget && hidePopup());

document.addEventListener("click", ({ target }) => {
  const number = target.closest("main .value, main [data-full]");
  if (number) explain(number);
  else if (!popup.contains(target)) hidePopup();
  if (target.closest("main .plate img, .enlarge")) enlarge(target.closest(".plate"));
  if (target.closest(".close")) target.closest("dialog").close();
});
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") hidePopup();
  if (event.target.matches(".value") && ["Enter", " "].includes(event.key)) {
    event.preventDefault();
    explain(event.target);
  }
});
for (const name of ["load", "resize"]) addEventListener(name, reachOverflow);
