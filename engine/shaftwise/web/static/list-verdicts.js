// The user's list in its grid, with the filters, the downloads, and what is said of the current row.
import { alternativesOf, findingsOf, itemTitle, placeOf, standingOf } from "./audit-findings.js";
import { Grid } from "./grid.js";
import { badge, capital, downloadButton, fill, go, h, link, linkFields, problem, sentence, t } from "./shared.js";
import { sheetButton } from "./sheet.js";
import { onTyped } from "./text-entry.js";

const STANDINGS = ["fail", "undetermined", "unreadable", "pass_with_findings", "pass"];
const [CORRECTED, NOT_JUDGED] = ["corrected", "not_judged"];

export class ListVerdicts {
  /** `components` are those of the API, whose inputs a remark may ask for. */
  constructor(list, components) {
    Object.assign(this, { list, components, tables: [], touched: new Set() });
    this.grid = new Grid(this);
    for (const name of ["downloads", "filters", "sheets", "history"]) this[name] = h("div.actions");
    this.status = h("p.quiet", { role: "status" });
    this.complaint = h("div");
    this.drafts = h("div.drafts");
    this.panel = h("section.row-panel", { tabindex: -1, "aria-label": t("The current row", "当前行") });
    const label = t("Find a row", "查找行");
    const search = h("input", { type: "search", value: list.summary.search, placeholder: label, "aria-label": label });
    onTyped(search, () => this.narrow({ search: search.value }));
    const keys = t(
      "Type over a cell to correct it, or press Enter to amend it. Type or paste in the last row to add rows. Esc leaves the grid.",
      "直接输入即可覆盖单元格，按 Enter 可在原内容上修改；在末行输入或粘贴可添加新行；按 Esc 离开表格。",
    );
    this.node = h(
      "section.card.list-verdicts",
      {},
      h("div.titled", {}, h("div.named", {}, h("h2", { id: "verdicts", tabindex: -1 }, list.summary.name), this.status), this.downloads),
      h("div.titled", {}, this.filters, h("div.actions", {}, search, this.history)),
      this.drafts,
      this.sheets,
      this.complaint,
      this.grid.node,
      this.panel,
      h("small", { id: "grid-keys" }, keys),
    );
  }

  get table() {
    return this.tables[this.list.summary.table] ?? this.tables[0];
  }

  /** Draws the list as it now stands. */
  update() {
    const { list } = this;
    const itemsAt = new Map();
    for (const item of list.items) itemsAt.set(`${item.row},${item.sheet}`, [...(itemsAt.get(`${item.row},${item.sheet}`) ?? []), item]);
    this.tables = list.page.tables.map((table) => this.withRows(table, itemsAt));
    this.grid.node.classList.toggle("stale", list.isStale);
    const [total, waiting] = [list.page.items.length, list.waiting];
    fill(this.status, list.isStale ? t("Judging again…", "正在重新审核…") : waiting > 0 && t(`Judged ${total - waiting} of ${total}…`, `已审核 ${total - waiting} 项，共 ${total} 项…`));
    this.drawDownloads();
    this.drawDrafts();
    this.drawRows();
  }

  /** One line for the packs that are not approved. Each row's panel reads back its own figures. */
  drawDrafts() {
    const concerned = this.list.items.filter(({ drafts }) => drafts?.length);
    const standings = new Set(concerned.flatMap(({ drafts }) => drafts.map(({ standing }) => standing)));
    const count = t(`This concerns ${concerned.length} of the passes: see each one's row.`, `涉及 ${concerned.length} 个合格项，详见各行。`);
    fill(this.drafts, concerned.length > 0 && h("p.caution", {}, [...standings, count].join(t(" ", ""))));
  }

  /** The file's rows, then those that were added, each with its items. */
  withRows(table, itemsAt) {
    const edited = new Set(this.list.edits.all.filter(([sheet]) => sheet === table.sheet).map(([, row]) => row));
    const added = [...edited].filter((number) => table.next_row && number >= table.next_row).sort((a, b) => a - b);
    const rows = [...table.rows, ...added.map((number) => [number, []])].map(([number, cells]) => {
      const items = itemsAt.get(`${number},${table.sheet}`) ?? [];
      return { number, cells, items, isCorrected: edited.has(number), isUnjudged: !items.length && table.heading_row !== null };
    });
    const blank = table.next_row && { number: Math.max(table.next_row, (added.at(-1) ?? 0) + 1), cells: [], items: [], isNew: true };
    return { ...table, rows, blank };
  }

  /** A row that was corrected under a filter stays in sight, so that its new verdict is seen. */
  shownIn(table) {
    const { filter, search } = this.list.summary;
    const words = search.trim().toLowerCase();
    const passes = (row) => !filter || ({ [CORRECTED]: row.isCorrected, [NOT_JUDGED]: row.isUnjudged }[filter] ?? row.items.some((item) => standingOf(item) === filter));
    const holds = (row) => !words || table.columns.some((column) => this.text(row, column, table).toLowerCase().includes(words));
    return table.rows.filter((row) => this.touched.has(`${row.number},${table.sheet}`) || (passes(row) && holds(row)));
  }

  drawRows() {
    const { table } = this;
    const { editing } = this.grid;
    if (editing) this.touched.add(`${editing.row.number},${table.sheet}`);
    const read = this.list.page.reading?.tables.find(({ sheet, row }) => sheet === table.sheet && row === table.heading_row);
    const columns = table.columns.map((column) => ({ ...column, meaning: read?.columns.find(({ place }) => place === column.letter)?.meaning }));
    this.grid.show(columns, [...this.shownIn(table), table.blank].filter(Boolean));
    this.drawButtons();
    this.moved();
  }

  narrow(changes) {
    this.list.save(changes);
    this.touched.clear();
    // What the filter lets through may all be on another sheet.
    const other = this.tables.findIndex((table) => this.shownIn(table).length);
    if (!("table" in changes) && !this.shownIn(this.table).length && other >= 0) this.list.save({ table: other });
    this.drawRows();
    this.grid.moveTo(0, this.grid.at.x);
  }

  /** A button that is drawn again keeps the focus. */
  redraw(group, buttons) {
    const had = group.contains(document.activeElement) && document.activeElement.value;
    fill(group, buttons);
    if (had !== false) ([...group.children].find((button) => button.value === had && !button.disabled) ?? this.grid.box).focus({ preventScroll: true });
  }

  drawButtons() {
    const { edits, summary } = this.list;
    const rows = this.tables.flatMap((table) => table.rows);
    const standings = rows.flatMap(({ items }) => items.map(standingOf));
    const counts = [
      ["", t("All", "全部"), standings.length],
      ...STANDINGS.map((standing) => [standing, badge(standing), standings.filter((each) => each === standing).length]),
      [NOT_JUDGED, t("Not judged", "未审核"), rows.filter((row) => row.isUnjudged).length],
      [CORRECTED, t("Corrected", "已修改"), rows.filter((row) => row.isCorrected).length],
    ];
    const choice = (value, isChosen, onclick, label, count) => h("button", { type: "button", value, "aria-pressed": String(isChosen), onclick }, label, " ", h("span.count", {}, count));
    const offered = counts.filter(([filter, , count]) => count || !filter || filter === summary.filter);
    this.redraw(this.filters, offered.map(([filter, label, count]) => choice(filter, filter === summary.filter, () => this.narrow({ filter }), label, count)));
    const tab = (table, at) => choice(at, table === this.table, () => this.narrow({ table: at }), this.nameOf(table), this.shownIn(table).length);
    this.redraw(this.sheets, this.tables.length > 1 && this.tables.map(tab));
    const button = (value, label, enabled) => h("button", { type: "button", value, disabled: !enabled, onclick: () => this[value]() }, label);
    this.redraw(this.history, [button("undo", t("Undo", "撤销"), edits.done), button("redo", t("Redo", "重做"), edits.done < edits.steps.length)]);
  }

  nameOf({ sheet, heading_row: row }) {
    const sharesSheet = this.tables.filter((other) => other.sheet === sheet).length > 1;
    return [sheet, sharesSheet && t(`from row ${row}`, `第 ${row} 行起`)].filter(Boolean).join(t(", ", "，"));
  }

  /** Each button asks for the list as it stands when it is pressed. */
  drawDownloads() {
    const { list } = this;
    const parameters = JSON.stringify(list.parameters);
    if (parameters === this.downloadsAreOf) return;
    this.downloadsAreOf = parameters;
    const { name } = list.summary;
    // The result keeps the list's delimiter, and a spreadsheet would not split a .csv at tabs.
    const suffix = (format) => (format === "csv" && name.endsWith(".tsv") ? "tsv" : format);
    const stem = `${name.replace(/\.\w+$/, "")}-audit`;
    const sheets = sheetButton(t("Calculation sheets", "计算书"), stem, "audit/grid", () => list.body(), list.parameters);
    const saver = (label, format) => downloadButton(label, `${stem}.${suffix(format)}`, "audit/grid", () => list.body(), { ...list.parameters, format });
    fill(this.downloads, saver("XLSX", "xlsx"), saver(suffix("csv").toUpperCase(), "csv"), sheets, saver(t("Record", "记录"), "json"));
  }

  // What the grid asks for.

  text(row, column, table = this.table) {
    return this.list.edits.text(table.sheet, row.number, column.index) ?? row.cells[column.index] ?? "";
  }

  /** What the file has in a cell that was corrected, in words. */
  wasText(row, column) {
    if (this.list.edits.text(this.table.sheet, row.number, column.index) === undefined) return "";
    const was = row.cells[column.index];
    return was ? t(`Corrected; the file has “${was}”`, `已修改，原为“${was}”`) : t("Added; it is blank in the file", "已补填，原为空白");
  }

  marks(row, column) {
    const was = this.wasText(row, column);
    const isBad = row.items.some((item) => item.bad_cells?.includes(`${column.letter}${row.number}`));
    return { kinds: [was && "corrected", isBad && "bad"].filter(Boolean), title: was || null };
  }

  verdicts(row) {
    if (!row.items.length) return row.isUnjudged && h("span.quiet", {}, this.list.isStale && row.isCorrected ? "…" : t("Not judged", "未审核"));
    const opener = (item) => h("a", { href: link({ _open: item.id }), tabindex: -1, title: item.size, "aria-label": `${item.size}: ${badge(standingOf(item)).textContent}` }, badge(standingOf(item)));
    // A verdict on cells that have since changed is not shown at all.
    const isOutdated = this.list.isStale && this.touched.has(`${row.number},${this.table.sheet}`);
    return row.items.map((item) => (item.verdict && !isOutdated ? opener(item) : h("span.quiet", {}, "…")));
  }

  remarks(row) {
    if (row.isNew) return h("span.quiet", {}, t("Type or paste here to add rows", "在此输入或粘贴以添加新行"));
    const said = row.items.flatMap(({ reason, findings = [] }) => [reason, ...findings]).filter(Boolean).map(capital).join(" · ");
    return h("span", { title: said }, said);
  }

  change(cells) {
    const { sheet } = this.table;
    this.record(this.list.edits.make(cells.map(({ row, column, text }) => [sheet, row.number, column.index, text === (row.cells[column.index] ?? "") ? null : text])));
  }

  record(step) {
    fill(this.complaint);
    for (const [sheet, row] of step ?? []) this.touched.add(`${row},${sheet}`);
    this.list.edited(step);
  }

  undo() {
    this.showStep(this.list.edits.undo());
  }

  redo() {
    this.showStep(this.list.edits.redo());
  }

  /** What is undone is brought into sight. */
  showStep(step) {
    if (!step) return;
    const [sheet, number, index] = step.at(-1);
    const table = this.tables.findIndex((each) => each.sheet === sheet && each.rows.some((row) => row.number === number));
    if (table >= 0) this.list.save({ table });
    this.record(step);
    this.grid.goTo(number, index);
  }

  open(row) {
    if (row.items[0]?.verdict) go({ _open: row.items[0].id });
  }

  leave() {
    this.panel.focus();
  }

  refuse(message) {
    fill(this.complaint, problem({ message }));
  }

  moved() {
    const { row, columns, at } = this.grid;
    const column = columns[at.x];
    const was = row && column && this.wasText(row, column);
    const restore = () => (this.change([{ row, column, text: row.cells[column.index] ?? "" }]), this.grid.focus());
    const isOutdated = this.list.isStale && row && this.touched.has(`${row.number},${this.table.sheet}`);
    const hadFocus = this.panel.contains(document.activeElement);
    fill(
      this.panel,
      was && h("p.was", {}, `${column.letter}${row.number} · ${was} `, h("button", { type: "button", onclick: restore }, t("Restore", "恢复"))),
      !isOutdated && row?.items.filter(({ verdict }) => verdict).map((item) => this.account(item)),
      !isOutdated && row?.isUnjudged && h("p.quiet", {}, t("This row was not judged: it names no part, or is read as a caption.", "此行未审核：未填零件型号，或被视为标题、说明行。")),
    );
    if (hadFocus) this.panel.focus();
  }

  account(item) {
    this.linkCells(item);
    return h(
      "div.of-item",
      {},
      h("p", {}, h("b", {}, itemTitle(item)), " ", h("span.quiet", {}, placeOf(item), item.margin && t(` · margin ${item.margin}`, ` · 裕度 ${item.margin}`)), " ", h("a", { href: link({ _open: item.id }) }, t("Details", "详情"))),
      item.reason && h("p", {}, sentence(item.reason)),
      findingsOf(item),
      item.drafts?.map(({ warning }) => h("p.caution", {}, sentence(warning))),
      alternativesOf(item),
    );
  }

  /** An input that a remark names links to its cell. If the list has no column for it, the link adds one. */
  linkCells(item) {
    const table = this.tables.find(({ sheet, rows }) => sheet === item.sheet && rows.some(({ number }) => number === item.row));
    if (!table) return linkFields(null);
    const read = this.list.page.reading?.tables.find(({ sheet, row }) => sheet === table.sheet && row === table.heading_row);
    const headingOf = (input) => (input.unit ? `${input.title} (${input.unit})` : input.title);
    const columnOf = (input) => {
      const letter = item.cells[input.key]?.replace(/\d+$/, "") ?? read?.columns.find(({ key, use }) => key === input.key && use === "take")?.place;
      return table.columns.find((column) => column.letter === letter || [input.key, headingOf(input)].includes(column.heading));
    };
    const inputs = this.components.find(({ key }) => key === item.duty?.component)?.inputs ?? [];
    const open = async (key) => {
      const input = inputs.find((each) => each.key === key);
      const index = columnOf(input)?.index ?? table.next_column;
      const number = Number(item.cells[key]?.match(/\d+$/) ?? item.row);
      this.list.save({ table: this.tables.findIndex((each) => each.sheet === table.sheet && each.heading_row === table.heading_row) });
      this.touched.add(`${number},${table.sheet}`);
      if (!columnOf(input)) {
        this.record(this.list.edits.make([[table.sheet, table.heading_row, index, headingOf(input)]]));
        await this.list.answered();
      }
      this.drawRows();
      this.grid.goTo(number, index);
      this.grid.focus();
    };
    linkFields(inputs.filter((input) => columnOf(input) || table.next_column !== null), open);
  }
}
