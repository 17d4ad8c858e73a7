// A part's outline, to scale. Only the dimensions that the catalogue holds are drawn, and each is labelled.
import { h, t } from "./shared.js";

const TALLEST = 180; // pixels
const LONGEST = 200;
const MARGIN = 10;
const LABEL = 64; // room for a diameter's figure
const ROW = 17; // from one label to the next

const largest = (pieces, role) => Math.max(0, ...pieces.map((piece) => piece[role]?.value ?? 0));
const path = (kind, d) => h(`svg:path.${kind}`, { d });
const text = (x, y, words, kind = "") => h(`svg:text.${kind}`, { x, y }, words);
const canvas = (wide, high, label, ...parts) => h("svg:svg.drawing", { width: Math.ceil(wide), height: Math.ceil(high), role: "img", "aria-label": label }, parts);
const rect = (kind, x, middle, wide, high) => h(`svg:rect.${kind}`, { x, y: middle - high / 2, width: wide, height: high });
const said = (dimension, sign = "") => `${dimension.title}${t(": ", "：")}${sign}${dimension.value}`;

/** Pixels to the unit, at which every one of these outlines fits. */
export function scaleFor(outlines, share = 1) {
  const pieces = outlines.flatMap((outline) => outline.pieces);
  const high = Math.max(largest(pieces, "diameter"), 2 * largest(pieces, "height"));
  return share * Math.min(TALLEST / high, LONGEST / largest(pieces, "length"));
}

/** A dimension line, with a stroke at each end. */
function across(from, to, y, value) {
  return [path("measure", `M${from} ${y - 5}v10M${to} ${y - 5}v10M${from} ${y}H${to}`), text((from + to) / 2, y + 17, value, "middle")];
}

function upright(x, from, to, words) {
  return [path("measure", `M${x - 5} ${from}h10M${x - 5} ${to}h10M${x} ${from}V${to}`), text(x + 6, (from + to) / 2 - 5, words)];
}

/** All diameters are about the one axis, so this view invents nothing. */
function endView(pieces, scale, middle) {
  const round = pieces.filter((piece) => piece.diameter).sort((a, b) => b.diameter.value - a.diameter.value);
  if (!round.length) return null;
  const base = pieces.find((piece) => piece.height);
  const radius = (round[0].diameter.value / 2) * scale;
  const centre = MARGIN + radius;
  const labelsAt = centre + radius + 18;
  const diameters = [...new Set(round.map((piece) => piece.diameter.value))];
  const firstLabel = Math.max(12, Math.min(middle - radius * 0.7, middle - ROW * (diameters.length - 1)));
  const leader = (diameter, index) => {
    const [y, reach] = [firstLabel + index * ROW, (diameter / 2) * scale];
    const angle = Math.atan2(y - middle, labelsAt - 10 - centre);
    const [tipX, tipY] = [centre + reach * Math.cos(angle), middle + reach * Math.sin(angle)];
    return [path("measure", `M${tipX} ${tipY}L${labelsAt - 10} ${y}h8`), h("svg:circle.tip", { cx: tipX, cy: tipY, r: 2 }), text(labelsAt, y + 4, `Ø${diameter}`)];
  };
  const floor = middle + (base?.height.value ?? 0) * scale;
  const legend = [...round.map((piece) => said(piece.diameter, "Ø")), base && said(base.height)].filter(Boolean);
  const drawing = canvas(
    labelsAt + LABEL - 10,
    Math.max(2 * middle, firstLabel + diameters.length * ROW),
    legend.join("; "),
    round.map((piece) => h(`svg:circle.${piece.shape}`, { cx: centre, cy: middle, r: (piece.diameter.value / 2) * scale })),
    path("axis", `M${centre - radius - 6} ${middle}H${centre + radius + 6}M${centre} ${middle - radius - 6}V${middle + radius + 6}`),
    diameters.map(leader),
    base && [path("base", `M2 ${floor}H${labelsAt}`), upright(labelsAt - 6, middle, floor, base.height.value)],
  );
  return figure(drawing, t("From the end", "端面"), legend);
}

function hubPair(hubs, left, middle, scale) {
  const length = hubs.length.value * scale;
  return [left, left + length + hubs.gap.value * scale].map((x) => [
    hubs.diameter && rect("hubs", x, middle, length, hubs.diameter.value * scale),
    hubs.bore && rect("bore", x, middle, length, hubs.bore.value * scale),
  ]);
}

function sideView(piece, hubs, scale, middle) {
  const [wide, high] = [piece.length.value * scale, piece.diameter.value * scale];
  const [left, below] = [MARGIN + 8, middle + high / 2 + 12];
  const legend = [said(piece.diameter, "Ø"), said(piece.length), piece.bore && said(piece.bore, "Ø"), hubs && [said(hubs.length), said(hubs.gap), hubs.bore && said(hubs.bore, "Ø")]].flat().filter(Boolean);
  const drawing = canvas(
    left + wide + 14 + LABEL,
    Math.max(2 * middle, below + (hubs ? 48 : 22)),
    legend.join("; "),
    rect(piece.shape, left, middle, wide, high),
    piece.bore && rect("bore", left, middle, wide, piece.bore.value * scale),
    hubs && hubPair(hubs, left, middle, scale),
    path("axis", `M${left - 8} ${middle}H${left + wide + 8}`),
    upright(left + wide + 14, middle - high / 2, middle + high / 2, `Ø${piece.diameter.value}`),
    hubs && across(left, left + hubs.length.value * scale, below, hubs.length.value),
    across(left, left + wide, below + (hubs ? 26 : 0), piece.length.value),
  );
  return figure(drawing, t(`${piece.title}, from the side`, `${piece.title}侧面`), legend);
}

const figure = (drawing, title, legend) => h("figure", {}, drawing, h("figcaption", {}, h("b", {}, title), legend.map((line) => h("span", {}, line))));

/** Pieces whose place along the axis is not held stand apart. */
export function outlineView({ pieces, lacking }, scale) {
  const middle = MARGIN + Math.max(largest(pieces, "diameter") / 2, largest(pieces, "height")) * scale;
  const hubs = pieces.find((piece) => piece.fills_the_body);
  const sides = pieces.filter((piece) => piece.diameter && piece.length && piece !== hubs);
  const views = [endView(pieces, scale, middle), ...sides.map((piece) => sideView(piece, piece.shape === "body" && hubs, scale, middle))].filter(Boolean);
  const missing = lacking.length > 0 && t(`Not held, and so not drawn: ${lacking.join(", ")}.`, `目录未收录，故未画出：${lacking.join("、")}。`);
  return h("div.outlines", {}, views, missing && h("p.caution", {}, missing));
}

export const outlineCaveat = (unit) =>
  t(
    `To scale, in ${unit}. A dashed outline is the room that the body takes, not its shape. Views that stand apart have no known place along the axis.`,
    `按比例绘制，单位 ${unit}。虚线为本体所占的空间，并非实际形状；分开画出的部分，其轴向位置未收录。`,
  );
