// Everything is added to the page as text or as elements, never as markup.

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A message that starts with a file's name keeps its spelling. */
export const sentence = message => message.replace(/^(?![^:;]*\.[a-z]+\b)[a-z]/, first => first.toUpperCase());

/** A table of rows that are objects of texts. Columns of figures are set right. */
export function table(caption, rows) {
  const names = [...new Set(rows.flatMap(Object.keys))];
  const isFigure = cell => /^([-<\d]|inf$|no bound$|$)/.test(cell ?? "");
  const classes = names.map(name => (rows.every(row => isFigure(row[name])) ? "number" : ""));
  const line = (tag, cell) => element("tr", {}, ...names.map((name, k) => element(tag, { className: classes[k] }, cell(name))));
  return element("div", { className: "scroll", tabIndex: 0 },
    element("table", {},
      element("caption", {}, caption),
      element("thead", {}, line("th", name => name)),
      element("tbody", {}, ...rows.map(row => line("td", name => row[name] ?? "")))));
}
