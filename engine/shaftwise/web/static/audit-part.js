// Auditing one part by form.
import { alternativesOf, findingsOf, itemTitle, standingOf } from "./audit-findings.js";
import { liveForm } from "./live-answer.js";
import { badge, bar, downloadButton, fieldLink, h, inline, link, row, sentence, t, table, withLinks } from "./shared.js";
import { sheetButton } from "./sheet.js";

let latest = null;

/** The part whose answer is shown, for its dialog. */
export const auditedPart = () => latest;

function welcome() {
  const example = link({ part: "LT6", power: "11", speed: "1450", machine: "centrifugal_pump", driver_shaft: "42", driven_shaft: "38" });
  return h(
    "section.empty",
    {},
    h("h2", {}, t("Is this part right for its duty?", "这个零件选得对吗？")),
    h("p", {}, fieldLink("part", t("Name the part", "填写型号")), t(" and give what you know of its duty. The verdict follows as you type.", "及已知工况，结论会随输入即时更新。")),
    h("a.button", { href: example }, t("Try LT6 on an 11 kW pump", "试一试：11 kW 水泵用 LT6")),
  );
}

const WORST_FIRST = ["fail", "undetermined", "pass"];

function checksTable(checks) {
  const ordered = [...checks].sort((a, b) => WORST_FIRST.indexOf(a.verdict) - WORST_FIRST.indexOf(b.verdict));
  const line = (check) => row(badge(check.verdict), [check.title, check.needs && h("p.caution", {}, sentence(check.needs))], h("td.number", {}, check.numbers), h("td.number", {}, bar(check), " ", check.margin));
  return table([t("Verdict", "结论"), t("Check", "校核项"), t("Calculated / allowed", "计算值/许用值"), t("Margin", "裕度")], ordered.map(line), "checks");
}

function draw(view, duty) {
  latest = view && { ...view, duty };
  if (!view) return welcome();
  return h(
    "section.card.audited",
    {},
    h(
      "div.titled",
      {},
      h("div", { role: "status" }, h("h2", {}, itemTitle(view)), h("p.quiet", {}, [view.name, view.source].filter(Boolean).join(" · "))),
      h(
        "div.actions",
        {},
        h("a.button", { href: link({ _open: "part" }) }, t("Working", "计算过程")),
        sheetButton(t("Calculation sheet", "计算书"), "calculation-sheet", "sheet", { duty }),
        downloadButton(t("Duty", "工况"), "duty.yaml", "duty-file", { duty }),
        downloadButton(t("Record", "记录"), "record.json", "audit", { items: [duty] }),
      ),
    ),
    view.reason && h("p.lead.missing", {}, sentence(view.reason)),
    findingsOf(view),
    alternativesOf(view),
    view.readings.map((text) => h("p.reading", {}, withLinks(text))),
    [...view.cautions, ...view.warnings].map((warning) => h("p.caution", {}, sentence(warning))),
    checksTable(view.checks),
    h("div.pair", {}, inline(t("Assumed", "假定"), view.assumed), inline(t("Not checked", "未校核"), view.unchecked)),
    h("div.pair", {}, view.failure_modes.map(({ heading, titles }) => inline(heading, titles))),
  );
}

const headline = (view) => view && [h("b", {}, view.size), " ", badge(standingOf(view)), " ↓"];

export function showPartAudit(above) {
  latest = null;
  return liveForm({ auditing: true, above, draw, headline });
}
