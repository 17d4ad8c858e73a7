// The answer to a line: the chosen element's own, and that of the whole line.
import { badge, bullets, h, inline, row, sentence, t, table } from "./shared.js";

/** `name(size)` states that size as the element's part. */
export function placeAnswer(place, name) {
  if (!place?.part) return place?.unmet.length > 0 && h("section.card", {}, place.unmet.map((text) => h("p.error", {}, text)));
  const { part } = place;
  const checks = part.checks.map((check) => row(badge(check.verdict), check.title, h("td.number", {}, check.numbers)));
  return h(
    "section.card.part",
    {},
    h(
      "div",
      {},
      h("h2", {}, place.name, place.size && ` · ${place.size}`, " ", badge(place.verdict)),
      part.name && h("p.quiet", {}, part.name, /\d/.test(part.margin) && `${t("; margin ", "；裕度 ")}${part.margin}`),
    ),
    part.reason && h("p.lead", {}, sentence(part.reason)),
    place.unmet.map((text) => h("p.error", {}, text)),
    part.warnings.map((text) => h("p.caution", {}, sentence(text))),
    part.others.length > 0 &&
      h(
        "section",
        {},
        h("h3", {}, t("Other sizes that pass on this duty", "按此工况合格的其他型号")),
        h("div.chips", {}, part.others.map((size) => h("button", { type: "button", onclick: () => name(size) }, size))),
      ),
    inline(t("Carried to it by the line", "传动链传给它的数据"), part.carried.map(([title, value]) => `${title} ${value}`)),
    checks.length > 0 && h("details", {}, h("summary", {}, t("Its checks", "各项校核")), table([t("Verdict", "结论"), t("Check", "校核项"), t("Demand and limit", "计算值/许用值")], checks, "checks")),
    inline(t("Assumed", "假定"), part.assumed),
    part.failure_modes.map(({ heading, titles }) => inline(heading, titles)),
    inline(t("Not checked", "未校核"), part.unchecked),
  );
}

function billRow(article) {
  const order = [article.order && h("b", {}, article.order), article.needs && h("p.caution", {}, sentence(article.needs)), h("small", {}, article.remarks)];
  const verdict = article.verdict === "not_checked" ? h("span.badge", {}, t("Not checked", "未校核")) : badge(article.verdict);
  return row(article.tags, h("td.number", {}, `${article.quantity} ×`), article.component, verdict, order);
}

export function wholeAnswer(answer, starter) {
  if (!answer.places) return h("p.quiet", {}, t("There is no answer until this value is corrected.", "更正此数值后才能给出结果。"));
  const [headings, ...shafts] = answer.shafts;
  return [
    h(
      "section.card",
      {},
      h("h2", {}, t("Shafts", "各轴参数")),
      table(headings, shafts.map(([name, ...figures]) => row(name, ...figures.map((figure) => h("td.number", {}, figure)))), "shafts"),
      answer.headline.length > 0 && h("p.quiet", {}, answer.headline.join(t("; ", "；"))),
      answer.warnings.map((text) => h("p.caution", {}, sentence(text))),
      bullets(t("Assumptions of the line", "传动链的假定"), answer.assumptions),
      starter && inline(t("What the starter took for granted", "典型方案的前提"), [starter.note]),
    ),
    h(
      "section.card",
      {},
      h("h2", {}, t("Bill of materials", "零部件明细表")),
      table([t("Tags", "位号"), t("Quantity", "数量"), t("Component", "部件"), t("Verdict", "结论"), t("Order code", "订货标记")], answer.bill.map(billRow), "bill"),
    ),
  ];
}
