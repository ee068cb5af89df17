// A reviewer's comments. Each keystroke is stored, so closing the tab loses nothing.
const store = {
  key: `shigen-comments/${details.stock}/${details.year}/${details.language}`,
  held: { reviewer: "", comments: [] },
  works: true,
  unsaved: false,

  // Read afresh each time, since another tab may have written.
  read() {
    try {
      if (this.works) this.held = JSON.parse(localStorage.getItem(this.key)) ?? this.held;
    } catch {
      this.works = false;
    }
    return this.held;
  },

  change(edit) {
    edit(this.read());
    this.unsaved = true;
    try {
      localStorage.setItem(this.key, JSON.stringify(this.held));
    } catch {
      this.works = false;
    }
  },

  put(comment) {
    this.change((held) => {
      held.comments = held.comments.filter((one) => one.id !== comment.id);
      if (comment.text.trim()) held.comments.push(comment);
      held.comments.sort((a, b) => a.position - b.position);
    });
  },

  asFile() {
    const { reviewer, comments } = this.read();
    const { stock, year, language } = details;
    const signed = comments.map((one) => ({ ...one, reviewer: one.reviewer || reviewer }));
    return JSON.stringify({ format: 1, kind: "shigen-comments", stock, year, language, comments: signed }, null, 1);
  },

  // Throws unless the file holds comments on this report.
  merge(text) {
    const file = JSON.parse(text);
    const ours = file.format === 1 && ["stock", "year", "language"].every((key) => file[key] === details[key]);
    const sound = (one) => ["id", "anchor", "quote", "text", "written"].every((key) => typeof one[key] === "string");
    if (!ours || !file.comments.every(sound)) throw new TypeError();
    for (const comment of file.comments) {
      const kept = this.read().comments.find((one) => one.id === comment.id);
      if (!kept || kept.written < comment.written) this.put(comment);
    }
  },
};

addEventListener("beforeunload", (event) => {
  if (!store.works && store.unsaved) event.preventDefault();
});
