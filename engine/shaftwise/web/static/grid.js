// A grid of cells that is worked as a spreadsheet is. Only the rows in sight are drawn.
// One text box lies over the current cell and always has the focus, so an input method works from the first key.
import { asClipboard, cellsIn } from "./clipboard.js";
import { fill, h, pixels, t } from "./shared.js";
import { isComposing } from "./text-entry.js";

const ROW_HEIGHT = 30; // as in grid.css
const SPARE_ROWS = 8;
const VERDICT = -1; // the column before the user's own
const SAMPLED_ROWS = 300;
const LONGEST_CELL = 2000;

const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
const between = (one, other) => Array.from({ length: Math.abs(one - other) + 1 }, (_, step) => Math.min(one, other) + step);

/**
 * `owner` knows the list. It gives `text(row, column)`, `marks(row, column)`, `verdicts(row)` and `remarks(row)`. It is
 * told `change(cells)`, `undo()`, `redo()`, `open(row)`, `moved(row, column)`, `leave()` and `refuse(message)`.
 */
export class Grid {
  constructor(owner) {
    Object.assign(this, { owner, columns: [], rows: [], at: { y: 0, x: 0 }, anchor: null, editing: null });
    this.head = h("div.grid-head", { role: "row", "aria-rowindex": 1 });
    this.body = h("div.grid-body", { role: "rowgroup", onmousedown: (event) => this.onPress(event), ondblclick: (event) => this.cellUnder(event) && this.edit() });
    this.box = h("textarea.grid-box", { rows: 1, wrap: "off", spellcheck: "false", autocapitalize: "off", maxlength: LONGEST_CELL, "aria-describedby": "grid-keys" });
    const listeners = {
      keydown: (event) => this.onKey(event),
      input: () => this.begin("typing"),
      compositionstart: () => this.begin("typing"),
      blur: () => document.activeElement !== this.box && this.commit(),
      paste: (event) => this.editing || this.onPaste(event),
      copy: (event) => this.editing || this.onCopy(event),
      cut: (event) => this.editing || (this.onCopy(event), this.fillRange("")),
    };
    for (const [name, listener] of Object.entries(listeners)) this.box.addEventListener(name, listener);
    this.table = h("div.grid-table", { role: "grid", "aria-label": t("Your list", "您的清单") }, this.head, this.body);
    this.node = h("div.list-grid", { onscroll: () => this.draw(), tabindex: -1 }, this.table, this.box);
    new ResizeObserver(() => this.draw(true)).observe(this.node);
  }

  get row() {
    return this.rows[this.at.y];
  }

  /** The current cell stays on its row, wherever that now stands. A row that `isNew` is the blank one at the foot. */
  show(columns, rows) {
    const current = rows.findIndex(({ number }) => number === this.row?.number);
    if (current !== this.at.y) this.anchor = null;
    if (JSON.stringify(columns) !== JSON.stringify(this.columns)) this.drawHead(columns, rows);
    Object.assign(this, { columns, rows });
    this.at = { y: clamp(current < 0 ? this.at.y : current, 0, rows.length - 1), x: Math.min(this.at.x, columns.length - 1) };
    this.table.setAttribute("aria-rowcount", rows.length + 1);
    this.body.style.height = `${rows.length * ROW_HEIGHT}px`;
    this.draw(true);
  }

  drawHead(columns, rows) {
    const widthOf = (column) => {
      const cells = rows.slice(0, SAMPLED_ROWS).map((row) => pixels(this.owner.text(row, column)));
      return Math.ceil(clamp(Math.max(Math.min(pixels(column.heading) / 2 + 26, 130), ...cells), 64, 210));
    };
    this.node.style.setProperty("--own-columns", columns.map((column) => `${widthOf(column)}px`).join(" "));
    const heading = (kind, ...content) => h(`div.${kind}`, { role: "columnheader" }, content);
    fill(
      this.head,
      heading("row-number", t("Row", "行")),
      heading("verdict", t("Verdict", "结论")),
      heading("remarks", t("Remarks", "说明")),
      columns.map(({ letter, heading: own, meaning }) => h("div.own", { role: "columnheader", title: [own, meaning].filter(Boolean).join("\n") }, h("span.letter", {}, letter), " ", own)),
    );
  }

  draw(isChanged = false) {
    const first = Math.max(0, Math.floor(this.node.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const count = Math.ceil(this.node.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
    if (isChanged || first !== this.first) fill(this.body, this.rows.slice(first, first + count).map((row, step) => this.rowNode(row, first + step)));
    this.first = first;
    this.markSelection();
  }

  rowNode(row, y) {
    const cell = (column, x) => {
      const { kinds, title } = this.owner.marks(row, column);
      return h(`div.own.${kinds.join(".")}`, { role: "gridcell", "data-x": x, title }, this.owner.text(row, column));
    };
    const node = h(
      "div.grid-row",
      { role: "row", "aria-rowindex": y + 2, "data-y": y },
      h("div.row-number", { role: "rowheader" }, row.isNew ? "+" : row.number),
      h("div.verdict", { role: "gridcell", "data-x": VERDICT }, this.owner.verdicts(row)),
      h("div.remarks", { role: "gridcell" }, this.owner.remarks(row)),
      this.columns.map(cell),
    );
    node.style.top = `${y * ROW_HEIGHT}px`;
    return node;
  }

  /** The rows and the user's own columns that are selected, by their places in the grid. */
  get range() {
    const other = this.anchor ?? this.at;
    return { ys: this.row ? between(this.at.y, other.y) : [], xs: between(this.at.x, other.x).filter((x) => x !== VERDICT) };
  }

  markSelection() {
    const { ys, xs } = this.range;
    for (const line of this.body.children) {
      const y = Number(line.dataset.y);
      line.classList.toggle("current", y === this.at.y);
      for (const cell of line.querySelectorAll(".own")) cell.setAttribute("aria-selected", y >= ys[0] && y <= ys.at(-1) && xs.includes(Number(cell.dataset.x)));
    }
    this.box.hidden = !this.row;
    if (!this.row) return;
    const { offsetLeft, offsetWidth } = this.headingOf(this.at.x);
    Object.assign(this.box.style, { left: `${offsetLeft}px`, width: `${offsetWidth}px`, top: `${this.head.offsetHeight + this.at.y * ROW_HEIGHT}px` });
    this.box.classList.toggle("on-verdict", this.at.x === VERDICT);
    this.box.readOnly = this.at.x === VERDICT;
    const column = this.columns[this.at.x];
    const said = column ? `${column.letter}${this.row.number} ${column.heading}: ${this.owner.text(this.row, column)}` : `${this.row.number} ${this.body.querySelector(".current .verdict")?.textContent ?? ""}`;
    this.box.setAttribute("aria-label", said);
  }

  headingOf(x) {
    return x === VERDICT ? this.head.querySelector(".verdict") : this.head.querySelectorAll(".own")[x];
  }

  /** With `extend`, the selection reaches from where it began to the new cell. */
  moveTo(y, x, extend = false) {
    this.commit();
    this.anchor = extend ? (this.anchor ?? this.at) : null;
    this.at = { y: clamp(y, 0, this.rows.length - 1), x: clamp(x, VERDICT, this.columns.length - 1) };
    this.reveal();
    this.draw();
    this.owner.moved();
  }

  reveal() {
    const { node } = this;
    const top = this.at.y * ROW_HEIGHT;
    node.scrollTop = clamp(node.scrollTop, top + ROW_HEIGHT + this.head.offsetHeight - node.clientHeight, top);
    const frozen = this.head.querySelector(".row-number").offsetWidth + this.headingOf(VERDICT).offsetWidth;
    const { offsetLeft, offsetWidth } = this.headingOf(this.at.x);
    node.scrollLeft = this.at.x === VERDICT ? 0 : clamp(node.scrollLeft, offsetLeft + offsetWidth - node.clientWidth, offsetLeft - frozen);
  }

  /** Goes to a cell by the row's number and the column's index in the file. */
  goTo(number, index) {
    const y = this.rows.findIndex((row) => row.number === number);
    const x = this.columns.findIndex((column) => column.index === index);
    if (y >= 0) this.moveTo(y, x < 0 ? this.at.x : x);
  }

  focus() {
    this.box.focus({ preventScroll: true });
  }

  /** While `typing` the arrow keys leave the cell, and while `amending` they move the caret. */
  begin(manner) {
    this.editing ??= { manner, row: this.row, column: this.columns[this.at.x] };
    this.box.classList.add("editing");
  }

  edit() {
    if (this.editing || this.at.x === VERDICT) return;
    this.focus();
    this.begin("amending");
    this.box.value = this.owner.text(this.row, this.columns[this.at.x]);
    this.box.select();
  }

  cancel() {
    this.editing = null;
    this.box.value = "";
    this.box.classList.remove("editing");
  }

  commit() {
    if (!this.editing) return;
    const { row, column } = this.editing;
    const text = this.box.value.trim();
    this.cancel();
    this.owner.change([{ row, column, text }]);
  }

  fillRange(text) {
    const { ys, xs } = this.range;
    this.owner.change(ys.flatMap((y) => xs.map((x) => ({ row: this.rows[y], column: this.columns[x], text }))));
  }

  cellUnder({ target }) {
    const line = target.closest(".grid-row");
    return line && { y: Number(line.dataset.y), x: Number(target.closest("[data-x]")?.dataset.x ?? this.at.x) };
  }

  onPress(event) {
    const cell = this.cellUnder(event);
    if (!cell || event.button) return;
    event.preventDefault();
    const isOwn = Boolean(event.target.closest(".own"));
    this.commit();
    if (isOwn) this.moveTo(cell.y, cell.x, event.shiftKey);
    else this.moveTo(cell.y, VERDICT);
    this.focus();
  }

  /** Where a key leads, if it is one that moves. */
  destination({ key, ctrlKey, metaKey, shiftKey }) {
    const { y, x } = this.at;
    const [lastRow, lastColumn, isFar] = [this.rows.length - 1, this.columns.length - 1, ctrlKey || metaKey];
    const page = Math.floor((this.node.clientHeight - this.head.offsetHeight) / ROW_HEIGHT);
    const onward = x < lastColumn ? [y, x + 1] : [y + 1, 0];
    const back = x > 0 ? [y, x - 1] : y > 0 ? [y - 1, lastColumn] : [y, VERDICT];
    const moves = {
      ArrowUp: [isFar ? 0 : y - 1, x],
      ArrowDown: [isFar ? lastRow : y + 1, x],
      ArrowLeft: [y, isFar ? 0 : x - 1],
      ArrowRight: [y, isFar ? lastColumn : x + 1],
      PageUp: [y - page, x],
      PageDown: [y + page, x],
      Home: [isFar ? 0 : y, 0],
      End: [isFar ? lastRow : y, lastColumn],
      Tab: shiftKey ? back : onward,
      Enter: [shiftKey ? y - 1 : y + 1, x],
    };
    return moves[key];
  }

  /** What a key does, or nothing if it is the text box's own. */
  actionOf(event) {
    const { key, shiftKey } = event;
    const to = this.destination(event);
    const leavesAlways = key === "Tab" || key === "Enter";
    const move = to && (() => this.moveTo(...to, shiftKey && !leavesAlways));
    if (this.editing) {
      if (key === "Escape") return () => this.cancel();
      return leavesAlways || (this.editing.manner === "typing" && key.startsWith("Arrow")) ? move : null;
    }
    if (event.ctrlKey || event.metaKey) return { z: () => (shiftKey ? this.owner.redo() : this.owner.undo()), y: () => this.owner.redo() }[key.toLowerCase()] ?? move;
    const enter = () => (this.at.x === VERDICT ? this.owner.open(this.row) : this.edit());
    const clear = () => this.fillRange("");
    return { Enter: enter, F2: enter, Delete: clear, Backspace: clear, Escape: () => this.owner.leave() }[key] ?? move;
  }

  onKey(event) {
    const action = !isComposing(event) && !event.altKey && this.actionOf(event);
    if (!action) return;
    event.preventDefault();
    action();
  }

  onCopy(event) {
    const { ys, xs } = this.range;
    event.preventDefault();
    event.clipboardData.setData("text/plain", asClipboard(ys.map((y) => xs.map((x) => this.owner.text(this.rows[y], this.columns[x])))));
  }

  /** One value fills the selection. A block goes in from its corner, and what passes the foot becomes new rows. */
  onPaste(event) {
    event.preventDefault();
    const text = event.clipboardData.getData("text/plain");
    if (!text) return;
    const block = cellsIn(text);
    if (block.flat().some((cell) => cell.length > LONGEST_CELL)) return this.owner.refuse(t(`Nothing was pasted: a cell may hold ${LONGEST_CELL} characters at most.`, `未粘贴：每个单元格最多 ${LONGEST_CELL} 个字符。`));
    if (block.length === 1 && block[0].length === 1) return this.fillRange(block[0][0]);
    const [top, left, foot] = [this.range.ys[0], this.range.xs[0] ?? 0, this.rows.at(-1)];
    if (block.some((cells) => cells.slice(this.columns.length - left).some(Boolean))) return this.owner.refuse(t("Nothing was pasted: the cells would reach past the last column.", "未粘贴：粘贴的内容会超出最后一列。"));
    if (top + block.length > this.rows.length && !foot.isNew) return this.owner.refuse(t("Nothing was pasted: this table has no room for new rows.", "未粘贴：此表格不能添加新行。"));
    const rowAt = (y) => this.rows[y] ?? { number: foot.number + y - (this.rows.length - 1), cells: [] };
    this.owner.change(block.flatMap((cells, down) => cells.slice(0, this.columns.length - left).map((each, across) => ({ row: rowAt(top + down), column: this.columns[left + across], text: each }))));
  }
}
