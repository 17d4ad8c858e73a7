// Cells as spreadsheets put them on the clipboard: tabs between cells, and quotes around one that holds a tab or a line end.

export function cellsIn(text) {
  const rows = [[]];
  const cell = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/y;
  const lines = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  for (;;) {
    const [, quoted, bare, end] = cell.exec(lines);
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? bare).trim());
    if (!end) return rows;
    if (end === "\n") rows.push([]);
  }
}

const quoted = (cell) => (/^"|[\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

export const asClipboard = (rows) => rows.map((cells) => cells.map(quoted).join("\t")).join("\n");
