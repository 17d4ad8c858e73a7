// A part's page: its outline, its order code, its figures and what can replace it. The picks are kept in the address.
import { outlineCaveat, outlineView, scaleFor } from "./outline.js";
import { compareLink, compareWith, partLink, seriesLink, superseded } from "./part-links.js";
import { badge, bullets, call, capital, fill, h, lang, place, problem, row, sentence, t, table } from "./shared.js";

const OFFERS_SHOWN = 4;
const NEIGHBOURS = 8; // sizes on each side
const OWN_PARAMETERS = ["series", "size", "lang"];

export async function showPart() {
  const { query } = place();
  const part = { series: query.get("series") ?? "", size: query.get("size") };
  const picks = Object.fromEntries([...query].filter(([key, value]) => value && !OWN_PARAMETERS.includes(key) && !key.startsWith("_")));
  return new PartPage(part, picks, (await call("catalog/part", { ...part, picks })).page).view;
}

class PartPage {
  asked = 0; // only the answer to the latest picks is shown
  outline = h("section.card");
  sizes = h("div.chips", { role: "group", "aria-label": t("Sizes of this series", "本系列各规格") });
  pickers = h("div.pickers");
  code = h("div.stack", { "aria-live": "polite" });
  replacements = h("div.stack");

  constructor(part, picks, answer) {
    Object.assign(this, { part, picks });
    const order = h("section.card.order", {}, h("h2", {}, t("Order code", "订货标记")), this.pickers, this.code);
    this.view = h(
      "div.stack.part-page",
      {},
      heading(answer, this.sizes),
      h("div.halves", {}, this.outline, order),
      h("div.halves", {}, figuresView(answer), h("section.card.replacements", {}, h("h2", {}, t("What can replace it", "可替换的现行型号")), this.replacements)),
    );
    this.draw(answer);
  }

  async pick(key, value) {
    value.trim() ? (this.picks[key] = value.trim()) : delete this.picks[key];
    history.replaceState(null, "", partLink(this.part, this.picks));
    dispatchEvent(new Event("addressedit"));
    const mine = ++this.asked;
    for (const stale of [this.code, this.replacements]) stale.setAttribute("aria-busy", "true");
    const answer = await call("catalog/part", { ...this.part, picks: this.picks }).catch((error) => error);
    if (mine !== this.asked) return;
    this.code.removeAttribute("aria-busy");
    answer instanceof Error ? fill(this.code, problem(answer)) : this.draw(answer.page);
  }

  draw({ outline, order, component, sizes }) {
    const at = sizes.indexOf(this.part.size);
    const chip = (size) => h("a.chip", { href: partLink({ ...this.part, size }, this.picks), "aria-current": size === this.part.size && "true" }, size);
    fill(this.sizes, sizes.slice(Math.max(at - NEIGHBOURS, 0), at + NEIGHBOURS + 1).map(chip));
    const isDrawn = outline.pieces.some((piece) => piece.diameter);
    fill(this.outline, h("h2", {}, t("Outline", "外形")), outlineView(outline, scaleFor([outline])), isDrawn && h("small", {}, outlineCaveat(outline.unit)));
    this.drawPickers(order.pickers);
    const duty = new URLSearchParams({ lang: lang(), component: component.key, series: this.part.series, ...this.picks });
    fill(
      this.code,
      order.code && h("p.code", {}, h("code", {}, order.code)),
      order.faults.map((fault) => h("p.error", { role: "alert" }, sentence(fault))),
      order.needs && h("p.caution", {}, t(`To complete the order code, ${order.needs}.`, `订货标记尚不完整，${order.needs}。`)),
      order.cautions.map((caution) => h("p.caution", {}, sentence(caution))),
      h("small", {}, t("No load is checked on this page. ", "本页不校核载荷。"), h("a", { href: `#/select?${duty}` }, t("Size this series for a duty", "按工况在本系列中选型"))),
    );
    this.findReplacements(order.faults.length > 0);
  }

  /** A field that is already there is kept, and with it the focus and whatever is being typed. */
  drawPickers(pickers) {
    const fields = new Map([...this.pickers.children].map((field) => [field.dataset.key, field]));
    for (const [key, field] of fields) if (!pickers.some((picker) => picker.key === key)) field.remove();
    pickers.forEach((picker, index) => {
      const field = fields.get(picker.key) ?? pickerField(picker, this.picks[picker.key] ?? "", (value) => this.pick(picker.key, value));
      if (this.pickers.children[index] !== field) this.pickers.insertBefore(field, this.pickers.children[index] ?? null);
      showChoices(field, picker);
    });
  }

  async findReplacements(isFaulty) {
    const mine = this.asked;
    if (!this.replacements.firstChild) fill(this.replacements, h("p.quiet", {}, t("Looking…", "正在查找…")));
    const picks = isFaulty ? {} : { ...this.picks };
    const content = await call("catalog/replacements", { ...this.part, picks }).then(({ page }) => replacementsView(page, this.part, picks), problem);
    if (mine !== this.asked) return;
    fill(this.replacements, content).removeAttribute("aria-busy");
  }
}

function heading(part, sizes) {
  return h(
    "section.card",
    {},
    h(
      "div.halves",
      {},
      h(
        "div",
        {},
        h("small", {}, h("a", { href: `#/catalog?lang=${lang()}` }, t("Catalogue", "目录")), ` › ${part.component.title} › `, h("a", { href: seriesLink(part.series) }, part.series)),
        h("h2.name", { tabindex: -1, "data-focus": true }, part.size),
        h("p", {}, [part.name, part.standard].filter(Boolean).join(" · ")),
        part.kind && h("p.quiet", {}, part.kind),
        superseded(part),
      ),
      compareWith([part], t("Compare it with", "与其他型号对比")),
    ),
    sizes,
  );
}

function pickerField(picker, value, pick) {
  const onchange = ({ target }) => pick(target.value);
  const id = `pick-${picker.key}`;
  if (picker.kind === "choice") {
    // Short keys are the codes that stand in the order.
    const option = ({ key, title }) => h("option", { value: key, selected: key === value }, /^[A-Z]\w?$/.test(key) && !title.startsWith(key) ? `${key} · ${title}` : title);
    return h("div", { "data-key": picker.key }, h("label", { for: id }, picker.title), h("select", { id, onchange }, h("option", { value: "" }), picker.options.map(option)));
  }
  const input = h("input", { id, value, inputmode: "decimal", autocomplete: "off", onchange });
  const field = h("div", { "data-key": picker.key }, h("label", { for: id }, picker.title, picker.unit && `${t(", ", "，")}${picker.unit}`), input, h("div.chips"));
  field.addEventListener("click", ({ target }) => target.matches("button") && pick((input.value = target.textContent)));
  return field;
}

/** What stands in an empty field, and which values are listed, may turn on the other picks. */
function showChoices(field, picker) {
  if (picker.kind === "choice") {
    const usual = [...field.querySelectorAll("option")].find((option) => option.value && option.value === (picker.usual ?? picker.default));
    field.querySelector("option").textContent = usual ? t(`${usual.textContent} (usual)`, `${usual.textContent}（默认）`) : "–";
    return;
  }
  const input = field.querySelector("input");
  const range = picker.most ? (picker.least === picker.most ? picker.most : picker.least ? t(`${picker.least} to ${picker.most}`, `${picker.least}～${picker.most}`) : `≤ ${picker.most}`) : picker.least && `≥ ${picker.least}`;
  input.placeholder = picker.usual ?? range ?? "";
  const chips = field.querySelector(".chips");
  if ([...chips.children].map((chip) => chip.textContent).join() !== picker.listed.join()) fill(chips, picker.listed.map((value) => h("button", { type: "button" }, String(value))));
  for (const chip of chips.children) chip.setAttribute("aria-pressed", Number(chip.textContent) === Number(input.value));
}

export const statusChip = (figure) => h(`span.chip.${["corrected", "lost"].includes(figure.status) ? "undetermined" : ""}`, { title: figure.evidence || null }, figure.status_title);

function figuresView({ figures, notes }) {
  const sources = [...new Set(figures.map((figure) => figure.source))];
  const figureRow = (figure) => [
    row(h("td", { title: figure.note || null }, figure.title), h("td.value", {}, figure.value), h("td.number", {}, statusChip(figure)), h("td.number", { title: figure.source }, `[${sources.indexOf(figure.source) + 1}]`)),
    figure.evidence && h("tr.evidence", {}, h("td", { colspan: 4 }, h("small", {}, figure.evidence))),
  ];
  return h(
    "section.card",
    {},
    h("h2", {}, t("Ratings and dimensions", "基本参数和主要尺寸")),
    table([t("Figure", "参数"), t("Value", "数值"), t("Status", "状态"), t("Source", "出处")], figures.map(figureRow), "figures"),
    h("div", {}, sources.map((source, index) => h("small", {}, `[${index + 1}] ${source}`))),
    bullets(t("Notes", "说明"), notes),
  );
}

function replacementsView({ offers, notes }, part, picks) {
  const listed = (lead, things) => things.length > 0 && h("small", {}, lead, things.join(t("; ", "；")));
  const item = (offer) =>
    h(
      "li",
      {},
      h("div.titled", {}, h("div", {}, h("a.size", { href: partLink(offer, picks) }, offer.size), " ", h("span.chip", {}, offer.relation), " ", !offer.is_settled && badge("undetermined")), h("a", { href: compareLink([part, offer]) }, t("Compare", "对比"))),
      h("p", {}, offer.name, " · ", h("code", {}, offer.order)),
      offer.stock && h("p.stock", {}, h("b", {}, offer.stock)),
      offer.to_confirm.map((point) => h("p.caution", {}, t("Confirm: ", "待确认："), point)),
      offer.warnings.map((warning) => h("p.caution", {}, capital(warning))),
      listed(t("Changes: ", "变化："), offer.changes),
      listed(t("Not compared: ", "未比较："), offer.not_compared),
    );
  const others = offers.slice(OFFERS_SHOWN);
  return [
    notes.map((note) => h("p.quiet", {}, sentence(note))),
    offers.length > 0 && h("ul.offers", {}, offers.slice(0, OFFERS_SHOWN).map(item)),
    others.length > 0 && h("details", {}, h("summary", {}, t(`${others.length} more`, `另有 ${others.length} 个`)), h("ul.offers", {}, others.map(item))),
  ];
}
