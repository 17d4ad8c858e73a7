// The folding explanation graph: the verdict and its checks, each of which opens into a small graph of its own.
import { badge, fill, h, link, sentence, t } from "./shared.js";
import { Zoom } from "./zoom.js";

/** `extras(id, node)` may give a heading something to hold `beside` its figures, and something to stand `below` it. */
export const graphView = (view, extras = () => ({})) => new FoldingGraph(view, extras).element;

class FoldingGraph {
  zoom = new Zoom();
  inspector = h("dl.inspector", { "aria-live": "polite" });

  constructor(view, extras) {
    this.view = view;
    this.extras = extras;
    const hint = t(
      "Open a check for its graph, and choose a box for its formula and source. Drag or use the arrow keys to pan; Ctrl with the wheel, a pinch, or + − 0 to zoom.",
      "展开校核项可看其推理图，点选方框可看公式和出处。拖动或按方向键平移；Ctrl 加滚轮、双指或 + − 0 键缩放。",
    );
    this.element = h(
      "section.explanation",
      {},
      h("div.titled", {}, h("div", {}, h("h3", {}, t("The checks, and the graph of each", "各项校核及其推理图")), h("small", {}, hint)), this.zoom.controls),
      h("ul.outline", {}, view.headings.map((heading) => this.branch(heading))),
      h("p.legend", {}, view.legend.map(({ style, title }) => h(`span.${style}`, {}, title))),
    );
  }

  /** A heading, with the panels that are open under it. */
  branch({ node: id, level, open }) {
    const node = this.view.nodes[id];
    const { beside, below } = this.extras(id, node);
    const panels = h("div.panels");
    const toggle = () => {
      const isOpening = row.getAttribute("aria-expanded") !== "true";
      row.setAttribute("aria-expanded", isOpening);
      if (!isOpening) return fill(panels);
      for (const root of open.length ? open : [id]) this.addPanel(panels, root);
    };
    const isBare = node.kind === "verdict" && !this.view.panels[id];
    const said = [h("span", {}, node.label), node.kind === "verdict" ? badge(this.view.verdict ?? node.verdict) : h("b", {}, node.value)];
    const row = isBare
      ? h(`div.heading.${node.verdict}`, { "data-heading": id }, said)
      : h(`button.heading.${node.verdict}`, { type: "button", "data-heading": id, "aria-expanded": "false", onclick: toggle }, mark(node), said, beside);
    if (open.length) toggle();
    return h(`li.${level ? "under" : "top"}`, {}, row, below && h("div.account", {}, below), panels);
  }

  addPanel(panels, root) {
    const node = this.view.nodes[root];
    const isFirst = !panels.children.length;
    const close = () => {
      panel.remove();
      this.markFolds(panels);
      panels.querySelector(`[data-fold="${CSS.escape(root)}"]`)?.focus();
    };
    const lacking = node.verdict === "undetermined" && !this.extras(root, node).below && node.note;
    const panel = h(
      "div.panel",
      { "data-panel": root },
      !isFirst && h(`button.heading.${node.verdict}`, { type: "button", "aria-expanded": "true", onclick: close }, h("span", {}, node.label), h("b", {}, node.value)),
      h("p.account", {}, node.working && h("span", {}, node.working), lacking && h("span.caution", {}, sentence(lacking)), h("small", {}, node.source, " ", ruleLink(node))),
      this.view.panels[root] && this.drawing(panels, root),
    );
    panels.append(panel);
    this.markFolds(panels);
    return panel;
  }

  drawing(panels, root) {
    const svg = new DOMParser().parseFromString(this.view.panels[root], "image/svg+xml").documentElement;
    for (const box of svg.querySelectorAll("[data-node]")) {
      asButton(box, () => this.inspect(svg, box.dataset.node));
      box.addEventListener("focus", () => box.matches(":focus-visible") && this.inspect(svg, box.dataset.node));
    }
    for (const tab of svg.querySelectorAll("[data-fold]")) asButton(tab, () => this.unfold(panels, tab.dataset.fold));
    return this.zoom.viewport(svg);
  }

  unfold(panels, root) {
    const panel = [...panels.children].find((each) => each.dataset.panel === root) ?? this.addPanel(panels, root);
    panel.querySelector("button").focus({ preventScroll: true });
    panel.scrollIntoView({ block: "nearest" });
  }

  markFolds(panels) {
    const open = [...panels.children].map((panel) => panel.dataset.panel);
    for (const tab of panels.querySelectorAll("[data-fold]")) tab.setAttribute("aria-expanded", open.includes(tab.dataset.fold));
  }

  inspect(svg, id) {
    const node = this.view.nodes[id];
    const parts = [
      [node.label, h("b", {}, node.value)],
      [t("Working", "计算"), node.working],
      [t("Source", "出处"), node.source && [node.source, " ", ruleLink(node)]],
      [t("Note", "说明"), node.note && sentence(node.note)],
    ];
    fill(this.inspector, parts.filter(([, value]) => value).map(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]));
    // Where it closes above the box, the box must not slide from under the pointer.
    const top = svg.getBoundingClientRect().top;
    svg.closest(".panel").append(this.inspector);
    (svg.closest("dialog") ?? document.scrollingElement).scrollBy(0, svg.getBoundingClientRect().top - top);
    for (const part of this.element.querySelectorAll("[data-node], [data-from]")) part.classList.toggle("chosen", Object.values(part.dataset).includes(id));
  }
}

const mark = ({ verdict }) => {
  const [sign, words] = { pass: ["✓", t("Pass", "合格")], fail: ["✗", t("Fail", "不合格")], undetermined: ["?", t("Undetermined", "无法判定")] }[verdict] ?? [];
  return sign && h("i", { role: "img", "aria-label": words }, sign);
};

const ruleLink = (node) => node.rule && h("a", { href: link({ id: node.rule }, "rules") }, t("See the rule", "查看规则"));

function asButton(element, act) {
  element.setAttribute("tabindex", "0");
  element.setAttribute("role", "button");
  element.addEventListener("click", act);
  element.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    act();
  });
}
