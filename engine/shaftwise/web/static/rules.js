// The rules, by component and method, beside the chosen one.
import { seriesLink } from "./part-links.js";
import { fill, h, link, once, place, t } from "./shared.js";

const MOST_FOUND = 200;
let lastWords = "";

const folded = (text) => text.normalize("NFKC").toLowerCase();

function index(components, component, current) {
  const list = h("div.index.methods");
  const entry = (rule) => h("li", {}, h("a", { href: link({ id: rule.id, component: component.key }), "aria-current": rule.id === current && "true" }, h("span", {}, rule.title), h("small", {}, rule.remark)));
  const draw = () => {
    lastWords = search.value;
    const words = folded(search.value).split(/\s+/).filter(Boolean);
    const fits = (rule, method) => words.every((word) => folded(`${rule.title} ${rule.also} ${rule.remark} ${rule.id} ${method.title}`).includes(word));
    const methods = component.methods.map((method) => ({ ...method, rules: method.rules.filter((rule) => fits(rule, method)) })).filter(({ rules }) => rules.length);
    const areFew = words.length > 0 && methods.flatMap(({ rules }) => rules).length <= MOST_FOUND;
    const group = ({ title, rules }) => h("details", { open: areFew || rules.some(({ id }) => id === current) }, h("summary", {}, title, h("span.count", {}, rules.length)), h("ul", {}, rules.map(entry)));
    fill(list, methods.length ? methods.map(group) : h("p.quiet", {}, t("No rule of this component has those words.", "此部件没有含这些词的规则。")));
  };
  const search = h("input", { type: "search", value: lastWords, placeholder: t("Filter", "筛选"), "aria-label": t("Filter", "筛选"), oninput: draw, "data-focus": !current });
  const onchange = ({ target }) => (location.hash = link({ component: target.value, id: null }));
  const options = components.map(({ key, title }) => h("option", { value: key, selected: key === component.key }, title));
  draw();
  requestAnimationFrame(() => (list.scrollTop = (list.querySelector("[aria-current]")?.offsetTop ?? 0) - list.clientHeight / 2));
  return h("div.side.card", {}, h("select", { "aria-label": t("Component", "部件种类"), onchange }, options), search, list);
}

function ruleView(rule, isFirst, component) {
  const chips = (things, chip) => things?.length > 0 && h("span.chips", {}, things.map(chip));
  // Several rules may have one title, each for its own series. The first stands for them.
  const distinct = (things) => things.filter(({ title }, index) => things.findIndex((other) => other.title === title) === index);
  const links = (things) => chips(distinct(things), ({ id, title }) => h("a.chip", { href: link({ id, component }) }, title));
  const decides = rule.decides.length > 0 && h("details", {}, h("summary", {}, t(`${distinct(rule.decides).length} checks and exclusions`, `${distinct(rule.decides).length} 项校核和排除条件`)), links(rule.decides));
  const parts = [
    [t("Source", "出处"), rule.source],
    [t("Note", "说明"), rule.note],
    [t("Overrides because", "覆盖的理由"), rule.overrides],
    [t("For the series", "适用系列"), chips(rule.series, (code) => h("a.chip", { href: seriesLink(code) }, code))],
    [t("Rests on", "依据"), links(rule.reads)],
    [t("Used by", "用于"), links(rule.read_by)],
    [t("Bears on", "影响"), decides],
    [t("Its id, for a pack", "规则包中的 id"), h("code", {}, rule.id)],
  ];
  return h(
    "section.card",
    {},
    h("div", {}, h("small", {}, rule.place), h("h2", { tabindex: -1, "data-focus": isFirst }, rule.title)),
    rule.words.length > 0 && h("pre", {}, rule.words.join("\n")),
    h("dl", {}, parts.filter(([, value]) => value).map(([name, value]) => [h("dt", {}, name), h("dd", {}, value)])),
  );
}

export async function showRules() {
  const { query } = place();
  const [id, asked] = [query.get("id"), query.get("component") ?? ""];
  const [{ page: components }, answer] = await Promise.all([once("rules/outline"), id && once("rules/entries", { id, component: asked })]);
  const chosen = answer?.page;
  const component = components.find(({ key }) => key === (chosen?.component ?? asked)) ?? components[0];
  const content = chosen
    ? h("div.stack", {}, chosen.entries.map((rule, index) => ruleView(rule, index === 0, component.key)))
    : h("section.empty", {}, h("p", {}, t("Choose a component, then a method, then a rule. Each method's checks come first.", "请依次选择部件、计算方法和规则。各方法的校核项排在最前。")));
  return h("div.split", {}, index(components, component, id), content);
}
