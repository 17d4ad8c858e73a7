// One candidate in full: its checks, what would change them, its series, and the explanation graph.
import { auditedDuty } from "./audit.js";
import { chart } from "./chart.js";
import { dutyIn } from "./select.js";
import { badge, bar, bullets, call, downloadButton, fill, go, h, inline, link, place, problem, row, sentence, t, table } from "./shared.js";
import { orderNeeds } from "./shortlist.js";

const dialog = document.querySelector("dialog");
dialog.addEventListener("close", () => place().query.has("_open") && go({ _open: null }));
dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());

function graphView({ nodes }, markup) {
  const svg = new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
  const inspector = h("dl.inspector", { "aria-live": "polite" });
  const inspect = (id) => {
    const node = nodes.find((each) => each.id === id);
    const rule = node.rule && h("a", { href: link({ id: node.rule }, "rules") }, node.rule);
    const parts = [[node.label, h("b", {}, node.value)], [t("Working", "计算"), node.working], [t("Source", "出处"), node.source], [t("Note", "说明"), node.note], [t("Rule", "规则"), rule]];
    fill(inspector, parts.filter(([, value]) => value).map(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]));
    for (const part of svg.querySelectorAll("[data-node], [data-from]")) part.classList.toggle("chosen", Object.values(part.dataset).includes(id));
  };
  for (const box of svg.querySelectorAll("[data-node]")) {
    box.setAttribute("tabindex", "0");
    box.setAttribute("role", "button");
    for (const event of ["click", "focus"]) box.addEventListener(event, () => inspect(box.dataset.node));
  }
  const telling = (node) => node.kind !== "verdict" && node.verdict === "fail";
  inspect((nodes.find(telling) ?? nodes.findLast((node) => node.working.includes(" = ")) ?? nodes[0]).id);
  return h(
    "section.explanation",
    {},
    h("h3", {}, t("Explanation graph", "推理图"), h("small", {}, t("Choose a box for its formula, numbers and source.", "点选方框，可查看其公式、数值和出处。"))),
    inspector,
    h("div.scroll", {}, svg),
  );
}

function checksView(view, remedies) {
  const rows = view.checks.map((check) =>
    row(
      badge(check.verdict),
      [
        check.title,
        check.needs && h("p.caution", {}, sentence(check.needs)),
        remedies.filter((remedy) => remedy.check === check.id).map((remedy) => h("p.remedy", {}, sentence(remedy.message))),
        h("small", {}, check.source),
      ],
      h("td.number", {}, check.numbers),
      h("td.number", {}, bar(check), " ", check.margin),
    ),
  );
  return table([t("Verdict", "结论"), t("Check", "校核项"), t("Demand and limit", "需求与限值"), t("Margin", "裕度")], rows, "checks");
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

function content(explanation, duty, target) {
  const view = explanation.page;
  const linkTo = !duty.part && ((size) => link({ _open: `${view.series}:${size}` }));
  const heading = h(
    "div.titled",
    {},
    h("div", {}, h("h2", { id: "detail-title", tabindex: -1 }, view.left_out ? view.series : view.size, " ", badge(view.left_out ? "left_out" : view.verdict)), h("p.quiet", {}, `${view.name} · ${view.source}`)),
    h(
      "div.actions",
      {},
      !view.left_out && downloadButton(t("Calculation sheet", "计算书"), "calculation-sheet.html", "sheet", { duty, target }),
      h("button", { onclick: () => dialog.close() }, t("Close", "关闭")),
    ),
  );
  if (view.left_out) return [heading, h("p.lead", {}, explanation.standing), graphView(explanation.graph, view.svg)];
  return [
    heading,
    h("p.lead", {}, view.verdict === "pass" ? [t("Order as ", "订货标记："), h("code", {}, view.order)] : sentence(view.reason)),
    view.verdict === "pass" && view.order_needs && h("p.caution", {}, orderNeeds(view)),
    view.warnings.map((warning) => h("p.caution", {}, warning)),
    checksView(view, explanation.remedies),
    seriesView(view, explanation, linkTo),
    graphView(explanation.graph, view.svg),
  ];
}

export async function showDetail(isCurrent) {
  const { view, query } = place();
  const duty = query.has("_open") && (view === "audit" ? auditedDuty(query.get("_open")) : dutyIn(query));
  if (!duty) return dialog.close();
  const target = duty.part ?? query.get("_open");
  const parts = await call("explain", { duty, target }).then(({ explanations }) => content(explanations[0], duty, target), problem);
  if (!isCurrent()) return;
  fill(dialog, h("div.sheet", {}, parts));
  if (!dialog.open) dialog.showModal();
  dialog.querySelector("h2")?.focus({ preventScroll: true });
}
