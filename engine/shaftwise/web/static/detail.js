// One candidate in full: its checks, what would change them, its series, and the explanation graph.
import { auditedItem } from "./audit.js";
import { itemAccount, itemTitle, standingOf } from "./audit-findings.js";
import { chart } from "./chart.js";
import { dutyIn } from "./duty-address.js";
import { graphView } from "./graph.js";
import { partLink } from "./part-links.js";
import { badge, bar, bullets, call, fill, go, h, inline, link, place, problem, sentence, t } from "./shared.js";
import { sheetButton } from "./sheet.js";
import { orderNeeds } from "./shortlist.js";

const dialog = document.querySelector("dialog");
dialog.addEventListener("close", () => place().query.has("_open") && go({ _open: null }));
dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());

/** The graph, with each check's margin beside it, and below it what it lacks or what would change it. */
function checksView(view, remedies, verdict) {
  return graphView({ ...view.graph, verdict }, (id, node) => {
    const ofItsId = view.checks.filter((check) => `${id}:`.startsWith(`check:${check.id}:`));
    const check = ofItsId.find(({ title, verdict }) => title === node.label && verdict === node.verdict) ?? ofItsId[0];
    if (!check) return {};
    const changes = remedies.filter((remedy) => remedy.check === check.id && check.verdict !== "pass");
    const below = [check.needs && h("p.caution", {}, sentence(node.note)), ...changes.map((remedy) => h("p.remedy", {}, sentence(remedy.message)))].filter(Boolean);
    return { beside: h("span.usage", {}, bar(check), h("span", {}, check.margin)), below: below.length > 0 && below };
  });
}

function seriesView(view, { standing, candidate }, linkTo) {
  const plot = view.chart && linkTo && chart(view.chart, view.size, linkTo);
  const chip = (size) => h(`a.chip.${size.verdict}`, { href: linkTo(size.size), title: size.reason, "aria-current": size.size === view.size && "true" }, size.size);
  return h(
    "div.pair",
    {},
    plot && h("section", {}, h("h3", {}, t("The duty among the sizes", "工况点与各规格的范围")), plot, h("small", {}, t("Each point is a size's two limits. Its colour is the verdict on all checks, bores included.", "每个点为一个规格的两项限值；颜色表示包括轴孔在内全部校核的结论。"))),
    h(
      "div",
      {},
      linkTo && view.sizes.length > 0 && h("section", {}, h("h3", {}, t("Sizes of this series", "本系列各规格")), h("div.chips", {}, view.sizes.map(chip))),
      linkTo && h("p", {}, standing),
      linkTo && view.verdict === "pass" && bullets(t("Ranking points", "排序得分"), candidate.ranking.map(({ points, reason }) => `${points > 0 ? "+" : ""}${points} ${reason}`)),
      (candidate.companions ?? []).map(({ title, sizes, duty }) =>
        h("section", {}, h("h3", {}, title), h("p", {}, sizes.join(", ") || "–"), sizes.length > 0 && h("a.button", { href: `#/select?${new URLSearchParams({ lang: t("en", "zh"), ...duty })}` }, t("Size them", "为其选型"))),
      ),
      inline(t("Assumed", "假定"), [...view.readings, ...view.assumed]),
      view.failure_modes.map(({ heading, titles }) => inline(heading, titles)),
      inline(t("Not checked", "未校核"), view.unchecked),
    ),
  );
}

const closeButton = () => h("button", { onclick: () => dialog.close() }, t("Close", "关闭"));

/** A row that is unreadable, or whose verdict no single reading shows, has no working. */
const itemAlone = (item) => [h("div.titled", {}, h("h2", { id: "detail-title", tabindex: -1 }, itemTitle(item)), closeButton()), itemAccount(item)];

/** `item` is what an audit has said of the part. */
function content(explanation, duty, target, item) {
  if (item && explanation.page.verdict !== item.verdict) return itemAlone(item);
  const view = explanation.page;
  const linkTo = !duty.part && ((size) => link({ _open: `${view.series}:${size}` }));
  const heading = h(
    "div.titled",
    {},
    h("div", {}, h("h2", { id: "detail-title", tabindex: -1 }, item ? itemTitle(item) : [view.left_out ? view.series : view.size, " ", badge(view.left_out ? "left_out" : view.verdict)]), h("p.quiet", {}, `${view.name} · ${view.source}`)),
    h(
      "div.actions",
      {},
      !view.left_out && view.sizes.length > 0 && h("a.button", { href: partLink(view) }, t("In the catalogue", "目录页")),
      !view.left_out && sheetButton(t("Calculation sheet", "计算书"), "calculation-sheet", "sheet", { duty, target }),
      closeButton(),
    ),
  );
  if (view.left_out) return [heading, h("p.lead", {}, explanation.standing), graphView({ ...view.graph, verdict: "left_out" })];
  return [
    heading,
    item ? itemAccount(item) : h("p.lead", {}, view.verdict === "pass" ? [t("Order as ", "订货标记："), h("code", {}, view.order)] : sentence(view.reason)),
    view.verdict === "pass" && view.order_needs && h("p.caution", {}, orderNeeds(view)),
    view.warnings.map((warning) => h("p.caution", {}, sentence(warning))),
    checksView(view, explanation.remedies, item && standingOf(item)),
    seriesView(view, explanation, linkTo),
  ];
}

export async function showDetail(isCurrent) {
  const { view, query } = place();
  const item = view === "audit" && query.has("_open") ? auditedItem(query.get("_open")) : null;
  if (!query.has("_open") || (view === "audit" && !item)) return dialog.close();
  const duty = item ? item.duty : dutyIn(query);
  const target = duty?.part ?? query.get("_open");
  const explained = ({ explanations }) => content(explanations[0], duty, target, item);
  const parts = duty ? await call("explain", { duty, target }).then(explained, (error) => [item && itemAlone(item), problem(error)]) : itemAlone(item);
  if (!isCurrent()) return;
  fill(dialog, h("div.sheet", {}, parts));
  if (!dialog.open) dialog.showModal();
  dialog.querySelector("h2")?.focus({ preventScroll: true });
}
