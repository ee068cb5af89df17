// Writing, listing and saving comments. Their words only ever go into textContent.
const passages = all("[data-digest]", main);
let selected = null;
let editing = null;
let buttonTimer;

function shownText(node) {
  const copy = node.cloneNode(true);
  all("annotation, .review-only", copy).forEach((one) => one.remove());
  return copy.textContent.replace(/\s+/g, " ").trim().slice(0, 5000);
}

function edit(comment) {
  editing = comment;
  byId("editor").querySelector("blockquote").textContent = comment.quote;
  byId("comment-text").value = comment.text;
  byId("reviewer").value = comment.reviewer || store.read().reviewer;
  byId("editor").showModal();
}

function begin(passage, quote) {
  const id = [...crypto.getRandomValues(new Uint32Array(3))].map((n) => n.toString(36).padStart(7, "0")).join("");
  const position = passages.indexOf(passage);
  edit({ id, anchor: passage.id, digest: passage.dataset.digest, position, quote, text: "" });
}

function rangeOf(passage, quote) {
  const walker = document.createTreeWalker(passage, NodeFilter.SHOW_TEXT);
  const places = [];
  let text = "";
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (node.parentElement.closest("annotation")) continue;
    text += node.data.replace(/\s/g, " ");
    for (let i = 0; i < node.length; i++) places.push([node, i]);
  }
  const start = quote ? text.indexOf(quote) : -1;
  if (start < 0) return null;
  const [last, offset] = places[start + quote.length - 1];
  const range = new Range();
  range.setStart(...places[start]);
  range.setEnd(last, offset + 1);
  return range;
}

function listed(comment, passage) {
  const item = made("comment-item");
  const place = item.querySelector(".place");
  const label = passage?.querySelector(".mark")?.getAttribute("aria-label");
  place.textContent = label ?? passage?.querySelector(".legend strong, .tag")?.textContent ?? "";
  if (passage) place.href = `#${passage.id}`;
  place.addEventListener("click", () => byId("comments").close());
  item.querySelector(".alert").hidden = passage?.dataset.digest === comment.digest;
  item.querySelector("blockquote").textContent = comment.quote;
  item.querySelector(".text").textContent = comment.text;
  item.querySelector(".edit").addEventListener("click", () => edit(comment));
  item.querySelector(".delete").addEventListener("click", () => {
    if (!confirm(byId("comments").dataset.confirm)) return;
    store.put({ ...comment, text: "" });
    refresh();
    byId("save").focus();
  });
  return item;
}

function refresh() {
  const placed = store.read().comments.map((one) => [one, passages.find((p) => p.id === one.anchor)]);
  byId("comment-count").textContent = placed.length;
  byId("comment-list").replaceChildren(...placed.map((pair) => listed(...pair)));
  byId("kept").hidden = !store.works;
  byId("not-kept").hidden = store.works;
  for (const passage of passages) passage.classList.toggle("commented", placed.some(([, p]) => p === passage));
  if (CSS.highlights) {
    const ranges = placed.map(([one, passage]) => passage && rangeOf(passage, one.quote));
    CSS.highlights.set("commented", new Highlight(...ranges.filter(Boolean)));
  }
}

document.addEventListener("selectionchange", () => {
  const selection = getSelection();
  const range = selection.isCollapsed ? null : selection.getRangeAt(0);
  // A heading or a reference has no anchor, so a comment on one goes to the nearest passage.
  const passage = range?.intersectsNode(main) && (passages.find((p) => range.comparePoint(p, p.childNodes.length) >= 0) ?? passages.at(-1));
  if (passage) selected = [passage, shownText(range.cloneContents())];
  // A tap on the button clears the selection before its click arrives.
  clearTimeout(buttonTimer);
  buttonTimer = setTimeout(() => (byId("comment-on").hidden = !passage), passage ? 0 : 400);
});
byId("comment-on").addEventListener("click", () => begin(...selected));
for (const tools of all(".tools", main)) tools.append(made("comment-button"));
main.addEventListener("click", (event) => {
  if (!event.target.closest(".mark, .comment-here")) return;
  event.preventDefault();
  const passage = event.target.closest("[data-digest]");
  begin(passage, shownText(passage.querySelector(".legend") ?? passage));
});

byId("editor").addEventListener("input", () => {
  const reviewer = byId("reviewer").value;
  editing = { ...editing, reviewer, text: byId("comment-text").value, written: new Date().toISOString() };
  store.put(editing);
  store.change((held) => (held.reviewer = reviewer));
});
byId("editor").addEventListener("close", refresh);
byId("show-comments").addEventListener("click", () => {
  refresh();
  byId("comments").showModal();
});
byId("save").addEventListener("click", () => {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([store.asFile()], { type: "application/json" }));
  link.download = `comments-${details.stock}-${details.year}-${details.language}.json`;
  link.click();
  store.unsaved = false;
});
byId("load").addEventListener("click", () => byId("file").click());
byId("file").addEventListener("change", async ({ target }) => {
  byId("not-loaded").hidden = true;
  try {
    store.merge(await target.files[0].text());
  } catch {
    byId("not-loaded").hidden = false;
  }
  target.value = "";
  refresh();
});
addEventListener("storage", refresh);
byId("show-comments").hidden = false;
refresh();
