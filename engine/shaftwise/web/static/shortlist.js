// The shortlist by kind, the comparison, and the series that lost.
import { sideBySide } from "./compare.js";
import { compareLink } from "./part-links.js";
import { badge, bar, capital, downloadButton, fieldLink, fill, go, h, inline, link, sentence, t, withLinks } from "./shared.js";
import { sheetButton } from "./sheet.js";

const SHOWN = 5;
const compared = new Set();
const idOf = (candidate) => `${candidate.series}:${candidate.size}`;
const opener = (target, label) => h("a.size", { href: link({ _open: target }) }, label);

export const orderNeeds = (pick) => pick.order_needs && [t("To complete the order code, ", "要得到完整的订货标记，"), fieldLink(pick.order_needs_key, pick.order_needs), t(".", "。")];

const notesOn = (pick) => [pick.order_needs, ...pick.warnings].filter(Boolean);

const cautions = (pick, notes) =>
  notes.length > 0 && h("p.caution", {}, notes.map((note) => [note === pick.order_needs ? orderNeeds(pick) : withLinks(note), t(" ", "")]));

function pickCard(pick, place, common, onCompare, ...below) {
  const warnings = notesOn(pick).filter((warning) => !common.includes(warning));
  const capacity = pick.checks.find((check) => check.capacity);
  const toggle = ({ target }) => {
    compared[target.checked ? "add" : "delete"](pick.series);
    onCompare();
  };
  return h(
    "li.pick",
    {},
    h("span.place", {}, place),
    h("div.identity", {}, opener(idOf(pick), pick.size), h("span", {}, pick.name), h("code", {}, pick.order)),
    h(
      "div.margin",
      {},
      h("div", {}, bar(capacity), h("b", {}, capacity?.margin)),
      h("small", {}, capacity && `${capital(capacity.name)} ${capacity.numbers}`),
      h("small", {}, pick.governing && t(`Sized by: ${pick.governing}`, `决定因素：${pick.governing}`), pick.mass !== "-" && ` · ${pick.mass}`),
      pick.stock && h("small.stock", {}, h("b", {}, pick.stock)),
    ),
    h("label.compare", {}, h("input", { type: "checkbox", checked: compared.has(pick.series), onchange: toggle, "aria-label": `${t("Compare", "对比")} ${pick.size}` }), t("Compare", "对比")),
    cautions(pick, warnings),
    ...below,
  );
}

/** The best size of a kind, with its trade-off. The other editions, variants and makes fold under it. */
function kindCard(kind, place, picks, common, onCompare) {
  const [best, ...others] = kind.series.map((code) => picks.find((pick) => pick.series === code));
  const folded = others.map((pick) => pickCard(pick, "", common, onCompare));
  return pickCard(
    best,
    place,
    common,
    onCompare,
    kind.trade_off && h("p.trade-off", { title: kind.source }, h("b", {}, kind.title), t(": ", "："), kind.trade_off),
    others.length > 0 && h("details.folded", {}, h("summary", {}, sentence(kind.folded)), h("ul", {}, folded)),
  );
}

/** A standing choice, such as which standards to choose from. It shows the project's setting until the user makes another. */
function settingPicker(input, value) {
  const options = input.options.map(({ key, title }) => h("option", { value: key, selected: key === value }, title));
  return h("label.setting", {}, input.title, " ", h("select", { onchange: ({ target }) => go({ [input.key]: target.value }) }, options));
}

function comparison(picks) {
  if (picks.length < 2) return picks.length === 1 && h("p.quiet", {}, t("Tick another to compare them side by side.", "再勾选一个即可并排对比。"));
  const checks = new Map(picks.flatMap((pick) => pick.checks.map((check) => [check.id, check.name])));
  const figures = new Set(picks.flatMap((pick) => Object.keys(pick.figures)));
  const checkCell = (check) => (check ? [check.numbers || badge(check.verdict), h("div", {}, bar(check), " ", check.margin)] : "–");
  const rows = [
    ...[...checks].map(([id, name]) => ({ title: sentence(name), cells: picks.map((pick) => checkCell(pick.checks.find((check) => check.id === id))) })),
    ...[...figures].map((title) => ({ title, cells: picks.map((pick) => pick.figures[title] ?? "–") })),
  ];
  const more = h("a", { href: compareLink(picks) }, t("All their figures and outlines", "全部参数和外形"));
  return h("section.card.comparison", {}, h("div.titled", {}, h("h2", {}, t("Side by side", "并排对比")), more), sideBySide(picks.map((pick) => opener(idOf(pick), pick.size)), rows));
}

const group = (title, items, open) => items.length > 0 && h("details.group", { open }, h("summary", {}, title, h("span.count", {}, items.length)), h("ul", {}, items));

const sizeOrSeries = (candidate) => (candidate.size ? opener(idOf(candidate), candidate.size) : opener(candidate.series, candidate.series));

const loser = (candidate) => h("li", {}, sizeOrSeries(candidate), h("span", {}, h("small", {}, candidate.name), sentence(candidate.reason)));

export function welcome(invitation) {
  const example = link({ component: "coupling", power: "11 kW", speed: "1450", machine: "centrifugal_pump", driver_shaft: "42", driven_shaft: "38" });
  return h(
    "section.empty",
    {},
    h("h2", {}, t("Select a part, and see why", "选型，并看清每一步依据")),
    h("p", {}, invitation, t(" Open any candidate, a rejected one too, for its checks, figures and sources.", "点开任一型号（包括落选的），可查看各项校核、数据和出处。")),
    h("a.button", { href: example }, t("Try an 11 kW pump", "试一试：11 kW 水泵")),
  );
}

export function shortlist(view, duty, asking, inputs) {
  const invitation = t("Answer a few questions, and a ranked shortlist builds up here.", "回答几个问题，这里就会给出排序后的候选型号。");
  if (!view) return h("div.results", {}, !Object.keys(duty).length && welcome(invitation));
  const { picks, kinds, undetermined, misses } = view;
  const comparing = h("div");
  const compare = () => fill(comparing, comparison(picks.filter((pick) => compared.has(pick.series))));
  const common = picks.length > 1 ? notesOn(picks[0]).filter((note) => picks.every((pick) => notesOn(pick).includes(note))) : [];
  const cards = kinds.map((kind, index) => kindCard(kind, index + 1, picks, common, compare));
  const settings = inputs.filter((input) => input.setting && input.kind === "choice");
  const waiting = !picks.length && undetermined.length > 0 && asking;
  const heading = picks.length ? t("Shortlist", "候选型号") : waiting ? t("Not enough to judge yet", "条件还不够") : undetermined.length ? t("Nothing is known to pass", "没有确定合格的型号") : t("Nothing passes", "没有合格的型号");
  const status = waiting
    ? t(`${undetermined.length} series are still in play. The shortlist appears as soon as one passes.`, `仍有 ${undetermined.length} 个系列可能合适；一旦有合格的型号就会在此列出。`)
    : picks.length > 0 && t(`${picks.length} series pass; the best size of each kind is shown, best first.`, `${picks.length} 个系列合格；按优先顺序列出各类型的首选规格。`);
  const assumptions = !waiting && h("div.pair", {}, inline(t("Assumed", "假定"), view.assumed), inline(t("Not checked", "未校核"), view.unchecked));
  compare();
  return h(
    "div.results",
    {},
    h(
      "div.titled",
      {},
      h("div", { role: "status" }, h("h2", {}, heading), h("p.quiet", {}, status)),
      !waiting &&
        h(
          "div.actions",
          {},
          sheetButton(t("Calculation sheet", "计算书"), "calculation-sheet", "sheet", { duty }),
          downloadButton(t("Duty", "工况"), "duty.yaml", "duty-file", { duty }),
          downloadButton(t("Record", "记录"), "record.json", "select", { duty }),
        ),
    ),
    settings.map((input) => settingPicker(input, view.settings[input.key])),
    view.readings.map((text) => h("p.reading", {}, withLinks(text))),
    cautions(picks[0], common),
    view.missing && h("p.lead.missing", {}, sentence(view.missing)),
    cards.length > 0 && h("ol.card.picks", {}, cards.slice(0, SHOWN)),
    comparing,
    picks.length > 0 && assumptions,
    picks.length > 0 && h("div.pair", {}, view.failure_modes.map(({ heading, titles }) => inline(heading, titles))),
    group(t("Other kinds that pass", "其他合格类型"), cards.slice(SHOWN), false),
    group(t("Undetermined", "无法判定"), undetermined.map(loser), !picks.length && !waiting),
    group(t("No size fits: the nearest misses", "没有合适规格（最接近者）"), misses.map(loser), !picks.length && !undetermined.length),
    group(
      t("Reasons for leaving series out", "排除系列的原因"),
      view.left_out.map(({ reason, series }) => h("li.left-out", {}, h("span", {}, withLinks(reason)), h("span.chips", {}, series.map((code) => opener(code, code))))),
      !picks.length && !undetermined.length && !misses.length,
    ),
    !picks.length && assumptions, // where nothing passes, the reasons come first
  );
}
