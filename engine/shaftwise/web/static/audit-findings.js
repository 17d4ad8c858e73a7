// What an audit says of one part beyond its checks. The grid, its dialog and the form all say it alike.
import { badge, call, fill, h, sentence, t } from "./shared.js";

/** A part may be strong enough and still have been sized wrongly, so such a pass has a standing of its own. */
export const standingOf = ({ verdict, findings }) => (verdict === "pass" && findings.length ? "pass_with_findings" : verdict);

export function placeOf({ hasSheets, sheet, row, partColumn }) {
  return [hasSheets && sheet, row && t(`row ${row}`, `第 ${row} 行`), partColumn].filter(Boolean).join(" · ");
}

export const findingsOf = ({ findings }) =>
  findings.length > 0 && h("section.findings", {}, h("h3", {}, t("Findings", "发现的问题")), h("ul", {}, findings.map((finding) => h("li", {}, sentence(finding)))));

const PAUSE = 200; // ms on one row, after which its alternatives are sought
const sought = new WeakMap(); // by duty

async function alternativesTo({ duty, verdict }) {
  const { answer } = (await call("form/audit", { duty })).page;
  return answer?.verdict === verdict ? answer.alternatives : []; // or it is of a reading that the row may not have
}

/** The search takes longer than the verdict, so for a list it is made only when a row is looked at. */
export function alternativesOf(item) {
  const line = h("p.remedy", { hidden: true });
  const show = (sizes) => (fill(line, t("Nearest that passes: ", "最接近的合格型号："), sizes.join(", ")).hidden = !sizes.length);
  const seek = async () => {
    if (!line.isConnected) return;
    sought.set(item.duty, await alternativesTo(item));
    show(sought.get(item.duty));
  };
  const known = item.alternatives ?? sought.get(item.duty);
  if (known) show(known);
  else if (item.duty) setTimeout(() => seek().catch(() => {}), PAUSE);
  return line;
}

export const itemTitle = (item) => [[item.tag, item.size].filter(Boolean).join(" · "), " ", badge(standingOf(item))];

/** What leads an item's dialog. */
export const itemAccount = (item) => [
  findingsOf(item),
  item.reason && h("p.lead", {}, sentence(item.reason)),
  alternativesOf(item),
  item.row && h("p.quiet", {}, t("In your list: ", "在清单中的位置："), placeOf(item)),
  item.cautions.map((caution) => h("p.caution", {}, sentence(caution))),
];
