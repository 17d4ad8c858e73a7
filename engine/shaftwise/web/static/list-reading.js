// "How I read your list": the doubts, then every column and machine name, then what was passed over.
import { choiceInWords, columnEditor, editor, field, IGNORE, machineEditor, meaningOf, pickList } from "./list-editors.js";
import * as mapping from "./list-mapping.js";
import { downloadButton, fill, h, lang, problem, row, sentence, t, table } from "./shared.js";

const FIRST_ROWS = 40;
const MOST_TITLES = 3;
const folded = new Map(); // the sections that the user opened or closed

// A `context` holds the pick-lists as `choices` and `terms`, the `upload`, and `judge(changes, focusId)`, which audits it again.

function section(id, title, count, isOpen, content) {
  const remember = ({ currentTarget }) => folded.set(id, currentTarget.parentNode.open);
  const summary = h("summary", { onclick: remember }, title, h("span.count", {}, count));
  return count > 0 && h("details", { open: folded.has(id) ? !folded.get(id) : isOpen }, summary, content);
}

/** Draws the first rows, and the rest on request. */
function longTable(head, things, toRow) {
  const shown = table(head, things.slice(0, FIRST_ROWS).map(toRow), "readings");
  const showRest = () => {
    const rest = things.slice(FIRST_ROWS).map(toRow);
    shown.querySelector("tbody").append(...rest);
    more.remove();
    (rest[0].querySelector("button") ?? shown).focus();
  };
  const more = h("button", { type: "button", onclick: showRest }, t(`Show all ${things.length}`, `显示全部 ${things.length} 项`));
  return [shown, things.length > FIRST_ROWS && more];
}

/** A row whose button opens an editor below it. */
function correctable(context, kind, name, correctedAs, cells, makeEditor) {
  const id = `${kind}:${name}`;
  let opened = null;
  const close = () => {
    opened.remove();
    opened = null;
    change.setAttribute("aria-expanded", "false");
    change.focus();
  };
  const apply = (value) => {
    mapping.correct(kind, name, value, correctedAs);
    context.judge({}, id);
  };
  const toggle = () => {
    if (opened) return close();
    opened = row(h("td", { colspan: cells.length + 1 }, makeEditor(apply, close)));
    line.after(opened);
    change.setAttribute("aria-expanded", "true");
    opened.querySelector("select, input").focus();
  };
  const undo = () => {
    mapping.undo(kind, correctedAs);
    context.judge({}, id);
  };
  const button = (label, attributes) => h("button", { type: "button", "aria-label": `${label} ${name}`, ...attributes }, label);
  const change = button(t("Change", "修改"), { onclick: toggle, "aria-expanded": "false", "data-id": id });
  const line = row(...cells, [correctedAs != null && button(t("Undo", "撤销"), { onclick: undo }), change]);
  return line;
}

const yours = () => h("span.badge", {}, t("Your correction", "您的修改"));

function columnTable(context, columns) {
  const { choices } = context;
  const toRow = (column) => {
    const { heading, choice, corrected_as: correctedAs } = column;
    const units = column.units.length ? column.units : (meaningOf(choices, choice.key)?.units.slice(0, 1) ?? []);
    const cells = [
      [h("span.letter", {}, column.place), h("b", {}, heading), h("small", {}, column.samples.join(" | ")), column.sheets.length > 0 && h("small", {}, t("Sheet: ", "工作表："), column.sheets.join(t(", ", "、")))],
      h(choice.key === IGNORE ? "span.quiet" : "span", {}, choiceInWords(choices, choice, units)),
      [correctedAs != null ? yours() : sentence(column.why), column.questions?.map((question) => h("p.caution", {}, sentence(question)))],
    ];
    return correctable(context, "columns", heading, correctedAs, cells, (apply, cancel) => columnEditor(choices, column, mapping.correction("columns", correctedAs), apply, cancel));
  };
  return columns.length > 0 && longTable([t("Column", "列"), t("Read as", "读作"), t("Why", "依据"), t("Correct it", "更正")], columns, toRow);
}

function machineInWords({ titles }) {
  if (!titles.length) return h("span.caution", {}, t("Not known", "未能识别"));
  const first = titles.slice(0, MOST_TITLES).join(t("; ", "；"));
  return titles.length === 1 ? first : t(`Any of ${titles.length}: `, `${titles.length} 种之一：`) + first + (titles.length > MOST_TITLES ? "…" : "");
}

function machineTable(context, machines) {
  const toRow = (machine) => {
    const cells = [h("b", {}, machine.name), [machineInWords(machine), " ", machine.corrected_as != null && yours()]];
    const makeEditor = (apply, cancel) => machineEditor(context.choices.machine_vocabulary, context.terms, machine, apply, cancel);
    return correctable(context, "machines", machine.name, machine.corrected_as, cells, makeEditor);
  };
  return machines.length > 0 && longTable([t("Machine in the list", "清单中的名称"), t("Read as", "读作"), t("Correct it", "更正")], machines, toRow);
}

/** A choice of how the file is opened. It holds for this file alone. */
function uploadChoice(context, name, label, options) {
  const list = pickList(options, context.upload[name]);
  list.dataset.id = name;
  return editor(field(label, list), () => context.judge({ [name]: list.value }, name));
}

function encodingChoice(context) {
  const named = context.choices.encodings.map(({ key, title }) => ({ key, title: `${title} (${key})` }));
  return uploadChoice(context, "encoding", t("Encoding", "编码"), [{ key: "", title: t("Best guess", "自动推测") }, ...named, { key: "utf-8", title: "Unicode (UTF-8)" }]);
}

function sheetChoice(context, sheets) {
  const named = [...new Set([...sheets, context.upload.sheet].filter(Boolean))].map((key) => ({ key, title: key }));
  return named.length > 0 && uploadChoice(context, "sheet", t("Sheet to read", "读取的工作表"), [{ key: "", title: t("Every sheet with a list", "所有含清单的工作表") }, ...named]);
}

/** Each as its place, what it is and its text. */
function passedOver({ reading, page, unread_sheets: unreadSheets }) {
  const hasSheets = new Set(reading.tables.map(({ sheet }) => sheet)).size > 1;
  const on = (sheet, place) => (hasSheets ? `${sheet}!${place}` : place);
  const withoutPart = reading.tables.filter((each) => each.without_part.length);
  return [
    ...unreadSheets.map((sheet) => [sheet, t("sheet that was not read", "未读取的工作表"), ""]),
    ...reading.set_aside.map(({ sheet, kind, place, content }) => [on(sheet, place), page.aside_titles[kind], content]),
    ...withoutPart.map(({ sheet, without_part: rows }) => [on(sheet, rows.join(", ")), t("rows that name no part", "未填零件型号的行"), ""]),
    ...reading.tables.flatMap(({ sheet, passed_over: rows }) => rows.map(({ row, text }) => [on(sheet, row), t("row that holds no item", "不含零件的行"), text])),
  ];
}

const card = (...content) => h("section.card.list-reading", { "aria-labelledby": "reading-title" }, content);
const title = () => h("h2", { id: "reading-title", tabindex: -1 }, t("How I read your list", "清单的读法"));

export function readingCard(context, record) {
  const { columns, machines, notes, encoding_doubt: encodingDoubt } = record.page;
  const split = (things) => [things.filter((each) => each.in_doubt), things.filter((each) => !each.in_doubt)];
  const [[openColumns, sureColumns], [openMachines, sureMachines]] = [split(columns), split(machines)];
  const hasDoubts = Boolean(encodingDoubt) || openColumns.length + openMachines.length > 0;
  const left = passedOver(record);
  const leftRow = ([place, kind, text]) => row(place, sentence(kind), h("td", { colspan: 2 }, text));
  return card(
    title(),
    hasDoubts &&
      h(
        "section.doubts",
        {},
        h("h3", {}, t("Please check these first", "请先核对以下各项")),
        encodingDoubt && [h("p.caution", {}, encodingDoubt), encodingChoice(context)],
        columnTable(context, openColumns),
        machineTable(context, openMachines),
      ),
    !encodingDoubt && context.upload.encoding && encodingChoice(context),
    notes.map((note) => h("p.caution", {}, sentence(note))),
    section("columns", openColumns.length ? t("Other columns", "其余各列") : t("Columns", "各列"), sureColumns.length, true, columnTable(context, sureColumns)),
    section("machines", openMachines.length ? t("Other machines", "其余工作机") : t("Machines", "工作机"), sureMachines.length, true, machineTable(context, sureMachines)),
    section("left", t("Passed over or set aside", "跳过或未计入的内容"), left.length, true, longTable([t("Where", "位置"), t("What", "类别"), t("It says", "内容"), ""], left, leftRow)),
    sheetChoice(context, record.unread_sheets),
  );
}

/** For a file that was refused. */
export function unreadCard(context, error) {
  const { message = error.message, columns = [], sheets = [], asks_encoding: asksEncoding } = error.page ?? {};
  return card(
    title(),
    problem({ message }),
    (asksEncoding || context.upload.encoding) && encodingChoice(context),
    sheetChoice(context, sheets),
    columnTable(context, columns),
  );
}

/** The corrections that are in force, whether or not a list is open. */
export function correctionsBar(context) {
  const count = mapping.count();
  const complaint = h("div");
  const changed = () => context.judge({}, "load");
  const chosen = async ({ target }) => {
    if (target.files[0]) await mapping.load(target.files[0]).then(changed, (error) => fill(complaint, problem(error)));
    target.value = "";
  };
  const picker = h("input.hidden", { type: "file", accept: ".yaml,.yml,.json", "data-id": "load", onchange: chosen });
  const line = (kind, name, words) => {
    const label = t("Forget", "删除");
    const forget = h("button", { type: "button", "aria-label": `${label} ${name}`, onclick: () => (mapping.undo(kind, name), changed()) }, label);
    return h("li", {}, h("b", {}, name), " → ", words, forget);
  };
  const machineTitle = (key) => context.terms.find((term) => term.key === key)?.[lang()] ?? key;
  const lines = [
    mapping.entries("columns").map(([name, choice]) => line("columns", name, choiceInWords(context.choices, choice, choice.unit ? [choice.unit] : []))),
    mapping.entries("machines").map(([name, keys]) => line("machines", name, keys.split("|").map(machineTitle).join(t("; ", "；")))),
  ];
  const kept = mapping.isRemembered()
    ? t("Corrections that this browser remembers for every list", "本浏览器已记住的修改，适用于每份清单")
    : t("Corrections that this browser cannot remember; download them to keep them", "本浏览器无法记住这些修改，请下载保存");
  return h(
    "div.titled.corrections",
    {},
    section("corrections", kept, count, false, h("ul", {}, lines)) || h("p.quiet", {}, t("Your corrections will be remembered in this browser for the next list.", "您的修改会保存在本浏览器中，供下一份清单使用。")),
    h(
      "div.actions",
      {},
      count > 0 && downloadButton(t("Mapping", "对照文件"), "mapping.yaml", "audit/mapping", mapping.withMapping(), { format: "yaml" }),
      h("label.button.file-button", {}, picker, t("Load a mapping", "载入对照文件")),
      count > 0 && h("button", { type: "button", onclick: () => (mapping.forget(), changed()) }, t("Forget all corrections", "清除全部修改")),
    ),
    complaint,
  );
}
