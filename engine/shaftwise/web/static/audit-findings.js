// What an audit says of one part beyond its checks. The grid, its dialog and the form all say it alike.
import { badge, h, sentence, t } from "./shared.js";

/** A part may be strong enough and still have been sized wrongly, so such a pass has a standing of its own. */
export const standingOf = ({ verdict, findings }) => (verdict === "pass" && findings.length ? "pass_with_findings" : verdict);

export function placeOf({ hasSheets, sheet, row, partColumn }) {
  return [hasSheets && sheet, row && t(`row ${row}`, `第 ${row} 行`), partColumn].filter(Boolean).join(" · ");
}

export const findingsOf = ({ findings }) =>
  findings.length > 0 && h("section.findings", {}, h("h3", {}, t("Findings", "发现的问题")), h("ul", {}, findings.map((finding) => h("li", {}, sentence(finding)))));

export const alternativesOf = ({ alternatives }) => alternatives.length > 0 && h("p.remedy", {}, t("Nearest that passes: ", "最接近的合格型号："), alternatives.join(", "));

export const itemTitle = (item) => [[item.tag, item.size].filter(Boolean).join(" · "), " ", badge(standingOf(item))];

/** What leads an item's dialog. */
export const itemAccount = (item) => [
  findingsOf(item),
  item.reason && h("p.lead", {}, sentence(item.reason)),
  alternativesOf(item),
  item.row && h("p.quiet", {}, t("In your list: ", "在清单中的位置："), placeOf(item)),
  item.cautions.map((caution) => h("p.caution", {}, sentence(caution))),
];
