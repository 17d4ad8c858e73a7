// Drop a list, read the verdicts, download the result. The file stays in the browser between requests.
import { badge, call, downloadButton, fill, h, lang, link, problem, row, sentence, t, table } from "./shared.js";

const PAGE = 200;
let upload = null;
let record = null;

export const auditedDuty = (number) => record?.items.find((item) => String(item.row) === number)?.duty;

function itemRow(item) {
  if (!item.checks) return row(item.row, item.tag, item.typed.part, badge("unreadable"), item.message);
  return row(item.row, item.tag, h("a.size", { href: link({ _open: item.row }) }, item.size), badge(item.verdict), [
    item.reason && h("p", {}, sentence(item.reason)),
    item.findings.map(({ message }) => h("p.caution", {}, message)),
    item.alternatives.length > 0 && h("p.remedy", {}, t("Nearest that passes: ", "最接近的合格型号："), item.alternatives.join(", ")),
    item.warnings.map((warning) => h("small", {}, warning)),
  ]);
}

function results() {
  const items = [...record.items, ...record.unreadable.map((item) => ({ ...item, verdict: "unreadable" }))].sort((a, b) => a.row - b.row);
  const body = h("div");
  const show = (verdict, count = PAGE) => {
    const chosen = items.filter((item) => !verdict || item.verdict === verdict);
    for (const button of filters) button.setAttribute("aria-pressed", button.value === verdict);
    fill(
      body,
      table([t("Row", "行"), t("Tag", "位号"), t("Part", "型号"), t("Verdict", "结论"), t("Remarks", "说明")], chosen.slice(0, count).map(itemRow), "audit"),
      chosen.length > count && h("button", { onclick: () => show(verdict, count + PAGE) }, t("Show more", "显示更多")),
    );
  };
  const filters = ["", "fail", "undetermined", "unreadable", "pass"]
    .map((verdict) => [verdict, items.filter((item) => !verdict || item.verdict === verdict).length])
    .filter(([, count]) => count)
    .map(([verdict, count]) => h("button", { value: verdict, onclick: () => show(verdict) }, verdict ? badge(verdict) : t("All", "全部"), " ", count));
  show("");
  const { file, sheet } = upload;
  const saver = (label, format) => downloadButton(label, `${file.name.replace(/\.\w+$/, "")}-audit.${format}`, "audit/file", file, { name: file.name, sheet, format });
  return h(
    "section.card",
    {},
    h("div.titled", {}, h("h2", {}, file.name), h("div.actions", {}, saver("XLSX", "xlsx"), saver("CSV", "csv"), saver(t("Calculation sheets", "计算书"), "html"), saver(t("Record", "记录"), "json"))),
    h("div.actions", {}, filters),
    record.unused_columns.length > 0 && h("p.caution", {}, t("Unused columns: ", "未采用的列："), record.unused_columns.join(t(", ", "、"))),
    record.unread_sheets.length > 0 && h("p.caution", {}, t("Sheets that were not read: ", "未读取的工作表："), record.unread_sheets.join(", ")),
    record.skipped_rows.length > 0 && h("p.caution", {}, t("Rows that hold no item: ", "不含零件的行："), record.skipped_rows.join(", ")),
    body,
  );
}

export async function showAudit() {
  const outcome = h("div", { "aria-live": "polite" });
  const run = async (file, sheet = "") => {
    const mine = (upload = { file, sheet, lang: lang() });
    record = null;
    fill(outcome, h("p.quiet", {}, t("Auditing…", "正在审核…")));
    const answer = await call("audit/file", file, { name: file.name, sheet }).catch((error) => error);
    if (mine !== upload) return;
    record = answer instanceof Error ? null : answer;
    fill(outcome, record ? results() : [problem(answer), answer.message.includes("--sheet") && sheetForm(file)]);
  };
  const sheetForm = (file) => {
    const name = h("input", { "aria-label": t("Sheet", "工作表"), placeholder: t("Name of the sheet", "工作表名称") });
    return h("form.entry", { onsubmit: (event) => (event.preventDefault(), run(file, name.value)) }, name, h("button", {}, t("Audit", "审核")));
  };
  const chosen = ({ target }) => {
    if (target.files[0]) run(target.files[0]);
    target.value = ""; // so that the same file, once corrected, can be chosen again
  };
  const picker = h("input.hidden", { type: "file", accept: ".xlsx,.xlsm,.xlsb,.xls,.ods,.docx,.htm,.html,.mht,.xml,.csv,.tsv,.txt,.yaml,.yml,.json", onchange: chosen });
  const hover = (over) => (event) => (event.preventDefault(), zone.classList.toggle("over", over));
  const ondrop = (event) => (hover(false)(event), event.dataTransfer.files[0] && run(event.dataTransfer.files[0]));
  const zone = h(
    "label.drop",
    { ondragover: hover(true), ondragleave: hover(false), ondrop },
    picker,
    h("b", {}, t("Drop an equipment list here, or choose a file", "把设备清单拖到这里，或点击选择文件")),
    h("span", {}, t("XLSX, CSV, YAML or JSON, with headings in English or Chinese", "XLSX、CSV、YAML 或 JSON，表头可用中文或英文")),
  );
  if (record && upload.lang === lang()) fill(outcome, results());
  else if (upload) run(upload.file, upload.sheet);
  return h(
    "div.stack",
    {},
    h("div.titled", {}, h("h2", {}, t("Audit parts already chosen", "审核已选定的零件")), downloadButton(t("Template", "清单模板"), "template.xlsx", "audit/template")),
    zone,
    outcome,
  );
}
