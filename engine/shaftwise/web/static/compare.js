// Sizes side by side: any from the catalogue, or those ticked on a shortlist.
import { outlineCaveat, outlineView, scaleFor } from "./outline.js";
import { compareLink, compareWith, partLink } from "./part-links.js";
import { statusChip } from "./part.js";
import { call, h, place, t } from "./shared.js";

const MOST = 4;
const SMALLER = 0.7; // than on a part's own page

/** On a phone, each row's title takes a line of its own, so the columns keep the whole width. */
export function sideBySide(heads, rows) {
  const line = ({ title, cells, differs }) => h(`tr.${differs ? "differs" : ""}`, {}, h("th", { scope: "row" }, title), cells.map((cell) => h("td", {}, cell)));
  const head = h("tr", {}, h("td.corner"), heads.map((cell) => h("th", { scope: "col" }, cell)));
  const table = h("table.side-by-side", {}, h("thead", {}, head), h("tbody", {}, rows.map(line)));
  table.style.setProperty("--columns", heads.length);
  return h("div.scroll", { tabindex: 0 }, table);
}

function figureRows(parts) {
  const titles = new Set(parts.flatMap((part) => part.figures.map((figure) => figure.title)));
  const rows = [...titles].map((title) => {
    const figures = parts.map((part) => part.figures.find((figure) => figure.title === title));
    const cell = (figure) => (figure ? [figure.value, " ", ["corrected", "lost"].includes(figure.status) && statusChip(figure)] : h("span.quiet", {}, t("not held", "未收录")));
    const isShared = figures.every(Boolean);
    return { title, cells: figures.map(cell), isShared, differs: isShared && new Set(figures.map((figure) => figure.value)).size > 1 };
  });
  return rows.sort((a, b) => b.isShared - a.isShared);
}

export async function showComparison() {
  const named = [...new Set(place().query.getAll("compare"))].slice(0, MOST).map((id) => id.split(/:(.*)/s));
  const parts = await Promise.all(named.map(async ([series, size = ""]) => (await call("catalog/part", { series, size })).page));
  const scale = scaleFor(parts.map((part) => part.outline), SMALLER);
  const unit = parts.find((part) => part.outline.unit)?.outline.unit;
  const without = (part) => h("a.remove", { href: compareLink(parts.filter((other) => other !== part)), "aria-label": `${t("Remove", "移除")} ${part.size}` }, "×");
  const heads = parts.map((part) => [h("a.size", { href: partLink(part) }, part.size), parts.length > 1 && without(part)]);
  const rows = [
    { title: t("Series", "系列"), cells: parts.map((part) => [part.name, part.superseded_by && h("p.caution", {}, t(`Superseded by ${part.superseded_by}`, `已被 ${part.superseded_by} 代替`))]) },
    ...figureRows(parts),
    { title: t("Source", "出处"), cells: parts.map((part) => h("small", {}, part.source)) },
  ];
  return h(
    "div.stack.part-page",
    {},
    h(
      "section.card.comparison",
      {},
      h("div.halves", {}, h("div", {}, h("h2", { tabindex: -1, "data-focus": true }, t("Side by side", "并排对比")), h("p.quiet", {}, t("Figures that differ are in bold.", "数值不同的项以粗体显示。"))), parts.length < MOST && compareWith(parts, t("Add a size", "添加型号"))),
      sideBySide(heads, rows),
    ),
    h("section.card", {}, h("h2", {}, t("Outlines, all to one scale", "外形（同一比例）")), h("div.halves", {}, parts.map((part) => h("div", {}, h("h3", {}, part.size), outlineView(part.outline, scale)))), unit && h("small", {}, outlineCaveat(unit))),
  );
}
