// Give a list, check how it was read, and read the verdicts. The file stays in the browser between requests.
import { withMapping } from "./list-mapping.js";
import { correctionsBar, readingCard, unreadCard } from "./list-reading.js";
import { badge, call, downloadButton, fill, h, lang, link, once, problem, row, sentence, t, table } from "./shared.js";

const PAGE = 200;
const FORMATS = ".xlsx,.xlsm,.xlsb,.xls,.ods,.docx,.htm,.html,.mht,.xml,.csv,.tsv,.txt,.yaml,.yml,.json";
let upload = null;
let record = null;

// A row may hold several parts, and each sheet has a row of that number, so an item goes by its place in the record.
export const auditedDuty = (number) => record?.items[number - 1]?.duty;

/** Names the sheet and the part's column, where the list has several. */
function placeNotes() {
  const tables = record.reading?.tables ?? [];
  const partColumns = ({ columns }) => columns.filter(({ key }) => key === "part");
  const hasSheets = new Set(tables.map(({ sheet }) => sheet)).size > 1;
  const hasPartColumns = tables.some((each) => partColumns(each).length > 1);
  const column = (item) => {
    const [, letters, number] = item.cells?.part?.match(/^(\D+)(\d+)$/) ?? [];
    const own = tables.findLast(({ sheet, row }) => sheet === item.sheet && row <= number);
    return own && partColumns(own).find(({ place }) => place === (own.vertical ? number : letters))?.heading;
  };
  return { sheet: (item) => hasSheets && h("small", {}, item.sheet), column: (item) => hasPartColumns && h("small", {}, column(item)) };
}

function itemRow(item, notes) {
  const where = [item.row, notes.sheet(item)];
  if (!item.checks) return row(where, item.tag, [item.typed.part, notes.column(item)], badge("unreadable"), item.message);
  // The details are of one reading, which may pass while the row does not.
  const isOpenToDoubt = item.in_doubt && item.verdict === "undetermined";
  const part = isOpenToDoubt ? h("b", {}, item.size) : h("a.size", { href: link({ _open: item.number }) }, item.size);
  return row(where, item.tag, [part, notes.column(item)], badge(item.verdict), [
    item.reason && h("p", {}, sentence(item.reason)),
    item.findings.map(({ message }) => h("p.caution", {}, sentence(message))),
    item.alternatives.length > 0 && h("p.remedy", {}, t("Nearest that passes: ", "最接近的合格型号："), item.alternatives.join(", ")),
    item.warnings.map((warning) => h("small", {}, sentence(warning))),
  ]);
}

function itemsInOrder() {
  const sheets = record.reading?.tables.map(({ sheet }) => sheet) ?? [];
  const judged = record.items.map((item, index) => ({ ...item, number: index + 1 }));
  const unreadable = record.unreadable.map((item) => ({ ...item, verdict: "unreadable" }));
  return [...judged, ...unreadable].sort((a, b) => sheets.indexOf(a.sheet) - sheets.indexOf(b.sheet) || a.row - b.row);
}

const counted = (items) =>
  ["fail", "undetermined", "unreadable", "pass"].map((verdict) => [verdict, items.filter((item) => item.verdict === verdict).length]).filter(([, count]) => count);

function results(items) {
  const [body, notes] = [h("div"), placeNotes()];
  const show = (verdict, count = PAGE) => {
    const chosen = items.filter((item) => !verdict || item.verdict === verdict);
    for (const button of filters) button.setAttribute("aria-pressed", button.value === verdict);
    fill(
      body,
      table([t("Row", "行"), t("Tag", "位号"), t("Part", "型号"), t("Verdict", "结论"), t("Remarks", "说明")], chosen.slice(0, count).map((item) => itemRow(item, notes)), "audit"),
      chosen.length > count && h("button", { onclick: () => show(verdict, count + PAGE) }, t("Show more", "显示更多")),
    );
  };
  const filters = [["", items.length], ...counted(items)].map(([verdict, count]) =>
    h("button", { value: verdict, onclick: () => show(verdict) }, verdict ? badge(verdict) : t("All", "全部"), " ", count),
  );
  show("");
  const { file, sheet, encoding, form } = upload;
  // The result keeps the list's delimiter, and a spreadsheet would not split a .csv at tabs.
  const suffix = (format) => (format === "csv" && file.name.endsWith(".tsv") ? "tsv" : format);
  const saver = (label, format) => downloadButton(label, `${file.name.replace(/\.\w+$/, "")}-audit.${suffix(format)}`, "audit/list", form, { sheet, encoding, format });
  return h(
    "section.card",
    {},
    h(
      "div.titled",
      {},
      h("h2", { id: "verdicts", tabindex: -1 }, file.name),
      h("div.actions", {}, saver("XLSX", "xlsx"), saver(suffix("csv").toUpperCase(), "csv"), saver(t("Calculation sheets", "计算书"), "html"), saver(t("Record", "记录"), "json")),
    ),
    h("div.actions", {}, filters),
    body,
  );
}

function outcomeOf(context) {
  const items = itemsInOrder();
  const toVerdicts = () => {
    const heading = document.getElementById("verdicts");
    heading.scrollIntoView();
    heading.focus();
  };
  const tally = h(
    "div.actions.tally",
    {},
    counted(items).map(([verdict, count]) => h("span", {}, badge(verdict), ` ${count}\u2002`)),
    h("button", { type: "button", onclick: toVerdicts }, t("Go to the verdicts", "查看结论")),
  );
  return [record.page && readingCard(context, record, tally), results(items)];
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

export async function showAudit() {
  const choices = await once("audit/choices");
  const { terms } = await once(`terms/${choices.machine_vocabulary}`);
  const [corrections, status, outcome] = [h("div"), h("p.quiet", { role: "status" }), h("div.stack")];
  const context = () => ({ choices, terms, upload, judge });
  const focus = (id) => {
    const control = [...page.querySelectorAll("[data-id]")].find((each) => each.dataset.id === id && each.checkVisibility());
    (control ?? outcome.querySelector("h2"))?.focus();
  };
  const judge = async (changes, focusId) => {
    fill(corrections, correctionsBar(context()));
    const asked = { ...upload, ...changes };
    if (!asked.file) return focus(focusId);
    const mine = (upload = { ...asked, form: withMapping(asked.file), lang: lang() });
    record = null;
    fill(status, t("Auditing…", "正在审核…"));
    outcome.inert = true; // what it shows is of the earlier reading
    outcome.setAttribute("aria-busy", "true");
    const answer = await call("audit/list", mine.form, { sheet: mine.sheet, encoding: mine.encoding }).catch((error) => error);
    if (mine !== upload) return;
    record = answer instanceof Error ? null : answer;
    fill(status);
    fill(outcome, record ? outcomeOf(context()) : unreadCard(context(), answer));
    outcome.inert = false;
    outcome.removeAttribute("aria-busy");
    focus(focusId);
  };
  // A copy, because a browser refuses to send a file again once it has changed on disk. The server refuses one that is cut short here.
  const open = (file) =>
    file
      .slice(0, choices.upload_bytes + 1)
      .arrayBuffer()
      .then(
        (bytes) => judge({ file: new File([bytes], file.name), sheet: "", encoding: "" }),
        () => fill(status, problem({ message: t(`${file.name} cannot be opened.`, `无法打开 ${file.name}。`) })),
      );
  const page = h(
    "div.stack",
    {},
    h("div.titled", {}, h("h2", {}, t("Audit parts already chosen", "审核已选定的零件")), downloadButton(t("Template", "清单模板"), "template.xlsx", "audit/template")),
    h("div.sources", {}, dropZone(open), pasteBox(open)),
    corrections,
    status,
    outcome,
  );
  fill(corrections, correctionsBar(context()));
  if (record && upload.lang === lang()) fill(outcome, outcomeOf(context()));
  else if (upload) judge({});
  return page;
}
