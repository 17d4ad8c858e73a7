// The Audit tab: one part by form, or a list in a grid. The list stays in the browser, even across a reload.
import { auditedPart, showPartAudit } from "./audit-part.js";
import { keep } from "./line-address.js";
import { correctionsBar, readingCard, unreadCard } from "./list-reading.js";
import { keptLists, removeList } from "./list-store.js";
import { ListVerdicts } from "./list-verdicts.js";
import { OpenList } from "./open-list.js";
import { downloadButton, fill, go, h, lang, link, once, place, problem, t } from "./shared.js";

const FORMATS = ".xlsx,.xlsm,.xlsb,.xls,.ods,.docx,.htm,.html,.mht,.xml,.csv,.tsv,.txt,.yaml,.yml,.json";
let list = null;
let verdicts = null;

const isByForm = () => place().query.has("_form");

/** The item that a dialog is about, if there is one. Its remarks then link to its own cells. */
export function auditedItem(id) {
  if (isByForm()) return auditedPart();
  const item = list?.items.find((each) => each.id === id && each.verdict);
  if (item) verdicts.linkCells(item);
  return item;
}

// A cell that is still being typed counts too.
addEventListener("beforeunload", () => verdicts?.grid.commit());

function waySwitch() {
  const way = (label, byForm) => h("button", { type: "button", "aria-pressed": String(byForm === isByForm()), onclick: () => go({ _form: byForm ? "1" : null }) }, label);
  return h("div.switch", { role: "group", "aria-label": t("What to audit", "审核对象") }, way(t("A list", "清单"), false), way(t("One part", "单个零件"), true));
}

function dropZone(open) {
  const chosen = async ({ target }) => {
    if (target.files[0]) await open(target.files[0]);
    target.value = ""; // so that the same file, once corrected, can be chosen again
  };
  const hover = (over) => (event) => (event.preventDefault(), zone.classList.toggle("over", over));
  const ondrop = (event) => (hover(false)(event), event.dataTransfer.files[0] && open(event.dataTransfer.files[0]));
  const zone = h(
    "label.drop",
    { ondragover: hover(true), ondragleave: hover(false), ondrop },
    h("input.hidden", { type: "file", accept: FORMATS, onchange: chosen }),
    h("b", {}, t("Drop an equipment list here, or choose a file", "把设备清单拖到这里，或点击选择文件")),
    h("span", {}, t("Your own list as it is: Excel, OpenDocument, Word, HTML, CSV, YAML or JSON", "现有清单无需改动：Excel、OpenDocument、Word、HTML、CSV、YAML 或 JSON")),
  );
  return zone;
}

function pasteBox(open) {
  const label = t("Or paste cells from a spreadsheet, with their headings", "或从电子表格粘贴单元格（连同表头）");
  // The byte-order mark leaves no doubt about the encoding.
  const audit = () => cells.value.trim() && open(new File(["\ufeff", cells.value], t("pasted-cells.tsv", "粘贴的单元格.tsv")));
  const cells = h("textarea", { rows: 2, wrap: "off", spellcheck: "false", placeholder: label, "aria-label": label });
  return h("form.paste", { onsubmit: (event) => (event.preventDefault(), audit()) }, cells, h("button", {}, t("Audit these cells", "审核这些单元格")));
}

function replaceList(other) {
  if (list && list !== other) Object.assign(list, { isClosed: true, onChange: () => {} });
  list = other;
}

/** The one that the address names; or, if it names none, the one that was last used. */
async function findList() {
  const id = place().query.get("_list") ?? list?.summary.id ?? (await keptLists())[0]?.id;
  return id === list?.summary.id ? list : OpenList.kept(id ?? "");
}

class ListPage {
  constructor(known) {
    this.known = known;
    for (const name of ["kept", "notice", "doubts", "cells", "reading", "corrections"]) this[name] = h("div");
    const open = (file) => this.open(file);
    this.sources = h("div.sources", {}, dropZone(open), pasteBox(open));
    const top = h("div.titled", {}, waySwitch(), h("div.actions", {}, this.kept, downloadButton(t("Template", "清单模板"), "template.xlsx", "audit/template")));
    this.node = h("div.stack.list-page", {}, top, this.sources, this.notice, this.doubts, this.cells, this.reading, this.corrections);
  }

  get context() {
    return { ...this.known, upload: list?.summary ?? {}, judge: (changes, focusId) => this.readAgain(changes, focusId) };
  }

  /** A copy, because a browser refuses to send a file again once it has changed on disk. The server refuses one that is cut short here. */
  async open(file) {
    const bytes = await file.slice(0, this.known.choices.upload_bytes + 1).arrayBuffer().catch(() => null);
    if (!bytes) return fill(this.notice, problem({ message: t(`${file.name} cannot be opened.`, `无法打开 ${file.name}。`) }));
    replaceList(await OpenList.fromFile(file.name, bytes));
    keep({ _list: list.summary.id }, true);
    await this.begin();
    this.focus();
  }

  async begin() {
    verdicts = list && new ListVerdicts(list, this.known.components);
    this.readingShown = null;
    this.sources.classList.toggle("compact", Boolean(list));
    for (const part of [this.doubts, this.cells, this.reading]) fill(part);
    fill(this.corrections, correctionsBar(this.context));
    this.drawKept();
    if (!list) return;
    list.onChange = () => this.update();
    list.lang === lang() ? this.update() : list.judge();
    await list.answered();
  }

  /** After a correction of how the list is read. */
  async readAgain(changes, focusId) {
    fill(this.corrections, correctionsBar(this.context));
    if (list) {
      this.reading.inert = true; // what it shows is of the earlier reading
      this.readingShown = null;
      list.save(changes);
      list.judge();
      await list.answered();
    }
    this.focus(focusId);
  }

  focus(id) {
    const control = [...this.node.querySelectorAll("[data-id]")].find((each) => each.dataset.id === id && each.checkVisibility());
    (control ?? this.node.querySelector("h2"))?.focus();
  }

  update() {
    if (place().view !== "audit" || isByForm()) return; // verdicts may still be coming after the user has left
    const notKept = t(
      "This browser cannot keep the list, so a reload would lose it and your corrections. Download the result to keep them.",
      "本浏览器无法保存此清单，刷新页面会丢失清单及所作修改。请下载结果以便保存。",
    );
    fill(this.notice, !list.isKept && h("p.caution", { role: "alert" }, notKept), !list.page && list.isStale && h("p.quiet", { role: "status" }, t("Auditing…", "正在审核…")));
    if (list.page) {
      if (!this.cells.contains(verdicts.node)) fill(this.cells, verdicts.node);
      verdicts.update();
    }
    if (!list.isStale) this.drawReading();
  }

  /** It is drawn only when it has changed, since the user may have one of its editors open. */
  drawReading() {
    const reading = list.error ? { ...list.error, message: list.error.message } : list.reading;
    const shown = JSON.stringify(reading);
    this.reading.inert = false;
    if (shown === this.readingShown) return;
    this.readingShown = shown;
    fill(this.reading, list.error ? unreadCard(this.context, list.error) : reading && readingCard(this.context, reading));
    fill(this.doubts, list.error ? this.refusal() : reading && this.pointerToDoubts(reading.page));
  }

  refusal() {
    const undo = () => list.edited(list.edits.undo());
    const retry = !list.error.page?.columns && h("button", { type: "button", onclick: () => list.judge() }, t("Try again", "重试"));
    const back = list.edits.done > 0 && h("button", { type: "button", onclick: undo }, t("Undo the last correction", "撤销上一处修改"));
    return (list.page || back || retry) && h("div.error.titled", {}, t("The list was not judged. ", "清单未能审核。") + list.error.message, h("div.actions", {}, retry, back));
  }

  pointerToDoubts({ columns, machines, encoding_doubt: encoding }) {
    const count = [...columns, ...machines].filter((each) => each.in_doubt).length + Number(Boolean(encoding));
    const show = () => {
      this.reading.scrollIntoView();
      this.reading.querySelector("h2").focus();
    };
    const said = t(`${count} ${count === 1 ? "doubt" : "doubts"} about how the list was read may change the verdicts.`, `清单的读法有 ${count} 处疑问，可能影响结论。`);
    return count > 0 && h("div.titled.doubts-ahead", {}, said, h("button", { type: "button", onclick: show }, t("Check the reading", "核对读法")));
  }

  async drawKept() {
    const others = (await keptLists()).filter(({ id }) => id !== list?.summary.id);
    const when = (time) => new Date(time).toLocaleString(t("en-GB", "zh-CN"), { dateStyle: "medium", timeStyle: "short" });
    const remove = async () => {
      const count = list.edits.all.length;
      if (count && !confirm(t(`Remove ${list.summary.name} and its corrected cells (${count}) from this browser?`, `从本浏览器中删除 ${list.summary.name} 及其 ${count} 处修改？`))) return;
      await removeList(list.summary.id);
      replaceList(null);
      keep({ _list: null }, false);
      this.begin();
    };
    const entry = ({ id, name, used }) => h("li", {}, h("a", { href: link({ _list: id }) }, name), h("small", {}, when(used)));
    fill(
      this.kept,
      h(
        "div.actions",
        {},
        others.length > 0 && h("details.kept-lists", {}, h("summary", {}, t("Earlier lists", "以前的清单")), h("ul", {}, others.map(entry))),
        list && h("button", { type: "button", onclick: remove }, t("Remove this list", "删除此清单")),
      ),
    );
  }
}

async function showList() {
  const opened = location.hash;
  const [choices, { components }, found] = await Promise.all([once("audit/choices"), once("components"), findList()]);
  const { terms } = await once(`terms/${choices.machine_vocabulary}`);
  const page = new ListPage({ choices, terms, components });
  if (location.hash !== opened) return page.node;
  replaceList(found);
  if (found && !place().query.has("_list")) keep({ _list: found.summary.id }, false);
  const begun = page.begin();
  if (!found && place().query.has("_list")) fill(page.notice, h("p.caution", {}, t("This browser does not hold the list that the address names. Choose its file again.", "本浏览器中没有此网址所指的清单，请重新选择文件。")));
  // A dialog needs its row's verdict. In a long list it may come later, and the dialog then stays closed.
  if (place().query.has("_open")) await begun;
  return page.node;
}

export function showAudit() {
  if (!isByForm()) return showList();
  const afresh = new URLSearchParams([...place().query].filter(([key]) => ["lang", "_list", "_form"].includes(key)));
  return showPartAudit(h("div.titled", {}, waySwitch(), h("a", { href: `#/audit?${afresh}` }, t("New part", "新的零件"))));
}
