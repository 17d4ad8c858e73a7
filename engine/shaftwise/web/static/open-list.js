// The list that is open: its file, its corrections and its verdicts. The server keeps none of it.
import { Edits } from "./list-edits.js";
import { withMapping } from "./list-mapping.js";
import { loadList, removeOldLists, saveList } from "./list-store.js";
import { callForLines, lang, t } from "./shared.js";

const MOST_QUESTIONS = 3; // shown for one column

export class OpenList {
  /** `summary` holds the name, the choices of sheet and encoding, and how the grid is filtered. */
  constructor(summary, bytes, steps) {
    this.summary = summary;
    this.bytes = bytes;
    this.edits = new Edits(steps);
    this.verdicts = new Map(); // by digest
    this.page = this.error = null;
    this.isKept = true;
    this.awaiting = [];
    this.onChange = () => {};
  }

  static async fromFile(name, bytes) {
    const id = Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
    const list = new OpenList({ id, name, sheet: "", encoding: "", filter: "", search: "", table: 0 }, bytes);
    list.isKept = false;
    await list.save();
    removeOldLists();
    return list;
  }

  static async kept(id) {
    const found = await loadList(id);
    return found && new OpenList(found.summary, found.bytes, found.steps);
  }

  /** After a failure, all of it is written again. */
  async save(changes = {}, parts = {}) {
    Object.assign(this.summary, changes, { used: Date.now() });
    const wasKept = this.isKept;
    const whole = wasKept ? {} : { files: this.bytes, steps: this.edits.stored };
    this.isKept = await saveList(this.summary.id, { ...whole, ...parts, summaries: this.summary });
    if (wasKept !== this.isKept) this.onChange();
  }

  /** `step` is what `edits` has just made or taken back. */
  edited(step) {
    if (!step) return;
    this.save({}, { steps: this.edits.stored });
    this.judge();
  }

  body(held = []) {
    const form = withMapping(new File([this.bytes], this.summary.name));
    form.set("state", new File([JSON.stringify({ corrections: this.edits.all, held })], "state.json"));
    return form;
  }

  get parameters() {
    return { sheet: this.summary.sheet, encoding: this.summary.encoding };
  }

  get waiting() {
    return this.page?.items.filter(([, , digest]) => !this.verdicts.has(digest)).length ?? 0;
  }

  /** One request is out at a time. Until its answer is to the list as it now stands, `isStale` holds. */
  judge() {
    this.isStale = this.isWanted = true;
    this.onChange();
    this.judging ??= this.keepJudging();
  }

  /** Settles once there is an answer to the list as it now stands, though some rows may still be waiting. */
  answered() {
    return this.isStale && new Promise((resolve) => this.awaiting.push(resolve));
  }

  async keepJudging() {
    while (this.isWanted && !this.isClosed) {
      this.isWanted = false;
      this.lang = lang();
      await this.ask().catch((error) => this.isWanted || this.refused(error));
    }
    this.judging = null;
  }

  /** The grid comes first, and the verdicts follow. A verdict holds for its digest, even if the grid is outdated. */
  async ask() {
    let hasGrid = false;
    const brokenOff = new Error(t("The server stopped before every row was judged.", "服务器在全部审核完之前中断了。"));
    try {
      for await (const { page } of callForLines("audit/grid", this.body([...this.verdicts.keys()]), this.parameters)) {
        for (const [digest, verdict] of Object.entries(page.judged)) this.verdicts.set(digest, verdict);
        if (this.isWanted || this.isClosed) return;
        hasGrid ? this.onChange() : this.take(page, null);
        hasGrid = true;
      }
    } catch (error) {
      throw hasGrid ? brokenOff : error;
    }
    if (!hasGrid || this.waiting) throw brokenOff;
    const current = new Set(this.page.items.map(([, , digest]) => digest));
    for (const digest of this.verdicts.keys()) if (!current.has(digest)) this.verdicts.delete(digest);
  }

  /** The cells stay in sight, so that an edit that caused the refusal can be put right. */
  refused(error) {
    this.take(this.page && { ...this.page, items: [] }, error);
  }

  take(page, error) {
    Object.assign(this, { page, error, isStale: false });
    this.onChange();
    for (const resolve of this.awaiting.splice(0)) resolve();
  }

  /** Each item with its place. Its `id` outlasts an edit and a reload; it has no `verdict` until it is judged. */
  get items() {
    const sheets = [...new Set(this.page?.tables.map(({ sheet }) => sheet))];
    const counts = new Map();
    const items = (this.page?.items ?? []).map(([sheet, row, digest]) => {
      const place = `${sheets.indexOf(sheet) + 1}-${row}`;
      counts.set(place, (counts.get(place) ?? 0) + 1);
      const judged = this.verdicts.get(digest);
      const partColumn = this.headingAbove(sheet, row, judged?.cells.part);
      return { ...judged, id: `${place}-${counts.get(place)}`, sheet, row, partColumn, hasSheets: sheets.length > 1 };
    });
    const hasPartColumns = [...counts.values()].some((count) => count > 1);
    return hasPartColumns ? items : items.map((item) => ({ ...item, partColumn: null }));
  }

  headingAbove(sheet, row, cell) {
    const table = this.page.tables.findLast((each) => each.sheet === sheet && each.heading_row < row);
    return table?.columns.find(({ letter }) => `${letter}${row}` === cell)?.heading;
  }

  /** How the list was read, with the doubts that its items raise. */
  get reading() {
    const { how_read: read, reading, unread_sheets } = this.page;
    if (!read) return null;
    const items = this.items;
    const asked = items.flatMap(({ sheet, questions = [] }) => questions.map(([heading, question]) => ({ sheet, heading, question })));
    const openMachines = new Set(items.map((item) => item.open_machine));
    const withQuestions = (column) => {
      const own = asked.filter(({ sheet, heading }) => heading === column.heading && (!column.sheets.length || column.sheets.includes(sheet)));
      const questions = [...new Set(own.map(({ question }) => question))].slice(0, MOST_QUESTIONS);
      return { ...column, questions, in_doubt: column.in_doubt || questions.length > 0 };
    };
    const machines = read.machines.map((each) => ({ ...each, in_doubt: each.in_doubt || (each.keys.length > 1 && openMachines.has(each.name)) }));
    return { reading, unread_sheets, page: { ...read, columns: read.columns.map(withQuestions), machines } };
  }
}
