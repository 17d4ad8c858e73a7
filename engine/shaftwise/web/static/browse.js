// The catalogue: a search and a list of the series, beside the table of the chosen one.
import { showComparison } from "./compare.js";
import { partLink, partSearch, seriesLink, superseded } from "./part-links.js";
import { showPart } from "./part.js";
import { bullets, fill, h, once, place, row, t, table } from "./shared.js";

let lastWords = "";

function index(series, components, current) {
  const list = h("ul.index");
  const entry = (href, code, title, isCurrent) => h("li", {}, h("a", { href, "aria-current": isCurrent && "true" }, h("b", {}, code), h("small", {}, title)));
  const titled = (each) => [each.name, each.standard ?? each.maker].filter(Boolean).join(" · ");
  const seriesEntry = (each) => entry(seriesLink(each.series), each.series, titled(each), each.series === current);
  const group = (title, entries) => entries.length > 0 && [h("li.heading", {}, title), entries];
  const draw = (found, words) => {
    lastWords = words;
    const listed = found ? found.series.map((code) => series.find((each) => each.series === code)) : series;
    const keys = [...new Set(listed.map((each) => each.component))];
    fill(
      list,
      found && group(t("Sizes", "型号"), found.sizes.map((each) => entry(partLink(each), each.size, titled(each)))),
      found?.more > 0 && h("li.quiet", {}, t(`${found.more} more; add a word.`, `另有 ${found.more} 个，请补充关键词。`)),
      keys.map((key) => group(components.find((each) => each.key === key).title, listed.filter((each) => each.component === key).map(seriesEntry))),
    );
    if (!list.firstChild) fill(list, h("li.quiet", { role: "status" }, t("Nothing in the catalogue is called that.", "目录中没有找到。")));
    requestAnimationFrame(() => (list.scrollTop = (list.querySelector("[aria-current]")?.offsetTop ?? 0) - list.clientHeight / 2));
  };
  const search = partSearch(t("Search", "搜索"), lastWords, list, draw);
  search.toggleAttribute("data-focus", !current);
  return h("div.side.card", {}, search, list);
}

function seriesView({ series: [series], sizes, errata }) {
  const statuses = { corrected: t("corrected", "已更正"), lost: t("lost", "已缺损"), secondary: t("second-hand", "转引") };
  const cell = (size, { name }) => {
    const [value, erratum] = [size.figures[name] ?? "", errata.find((each) => each.size === size.size && each.field === name)];
    const words = { true: t("yes", "是"), false: t("no", "否") };
    return h(`td.${Array.isArray(value) ? "listing" : "number"}.${erratum ? "amended" : ""}`, { title: erratum?.evidence }, Array.isArray(value) ? value.join(" ") : typeof value === "boolean" ? words[value] : String(value));
  };
  const head = [t("Size", "型号"), ...series.fields.map(({ title, unit }) => [title, h("small", {}, unit)])];
  const titleOf = (field) => series.fields.find(({ name }) => name === field)?.title ?? t("Size", "型号");
  const amendments = errata.map((each) => row(each.size, titleOf(each.field), statuses[each.status], each.printed ?? "", String(each.used), each.evidence));
  const sizeRow = (size) => row(h("td.number", {}, h("a.size", { href: partLink(size) }, size.size)), ...series.fields.map((field) => cell(size, field)));
  return h(
    "section.card",
    {},
    h("h2", { tabindex: -1, "data-focus": true }, `${series.series} · ${series.name}`),
    h("p.quiet", {}, series.source),
    superseded(series),
    sizes.length > 0 && table(head, sizes.map(sizeRow), "sizes"),
    bullets(t("Notes", "说明"), series.notes),
    errata.length > 0 &&
      h(
        "details.group",
        {},
        h("summary", {}, t("Shaded figures: corrected, lost or second-hand", "带底色的数值：已更正、已缺损或转引"), h("span.count", {}, errata.length)),
        table([t("Size", "型号"), t("Figure", "参数"), t("Status", "状态"), t("Printed", "原印"), t("Used", "采用"), t("Evidence", "依据")], amendments),
      ),
  );
}

export async function showCatalog() {
  const { query } = place();
  if (query.has("compare")) return showComparison();
  if (query.has("size")) return showPart();
  const code = query.get("series");
  const [{ series }, { components }, chosen] = await Promise.all([once("catalog", { sizes: false }), once("components"), code && once("catalog", { series: code })]);
  const invitation = t("Search for a size, a standard, a maker or a name, or choose a series from the list.", "可按型号、标准号、制造厂或名称搜索，也可从列表中选择系列。");
  return h("div.split", {}, index(series, components, code), chosen ? seriesView(chosen) : h("section.empty", {}, h("p", {}, invitation)));
}
