// The addresses of series, parts and comparisons, and the search that leads to them.
import { call, fill, h, lang, problem, t } from "./shared.js";

const PAUSE = 150; // in typing, in milliseconds

const address = (...pairs) => `#/catalog?${new URLSearchParams([...pairs, ["lang", lang()]])}`;

export const seriesLink = (series) => address(["series", series]);

export const partLink = ({ series, size }, picks = {}) => address(["series", series], ["size", size], ...Object.entries(picks));

export const compareLink = (parts) => address(...parts.map(({ series, size }) => ["compare", `${series}:${size}`]));

export const superseded = ({ superseded_by: code }) => code && h("p.caution", {}, t("Superseded by ", "已被 "), h("a", { href: seriesLink(code) }, code), t("", " 代替"));

/** `draw(found, words)` fills `results`; `found` is null while the field is empty. Enter follows the first result. */
export function partSearch(label, words, results, draw) {
  let timer = null;
  const search = async () => {
    const asked = input.value;
    try {
      const found = asked.trim() ? (await call("catalog/search", undefined, { words: asked })).page : null;
      if (asked === input.value) draw(found, asked);
    } catch (error) {
      fill(results, h("li", {}, problem(error)));
    }
  };
  const oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(search, PAUSE);
  };
  const onkeydown = async ({ key, isComposing }) => {
    if (key !== "Enter" || isComposing || !input.value.trim()) return;
    await search();
    results.querySelector("a")?.click();
  };
  const placeholder = t("TL6, 4323, jaw, 梅花…", "TL6、4323、梅花、jaw…");
  const input = h("input", { type: "search", value: words, maxlength: 200, placeholder, "aria-label": label, oninput, onkeydown });
  words.trim() ? search() : draw(null, words);
  return input;
}

/** A search whose results lead to a comparison of these parts and one more. */
export function compareWith(parts, label) {
  const results = h("ul.index.found");
  const entry = (href, code, title) => h("li", {}, h("a", { href }, h("b", {}, code), h("small", {}, title)));
  const sizeEntry = (part) => entry(compareLink([...parts, part]), part.size, [part.name, part.standard].filter(Boolean).join(" · "));
  const listSizes = async (code) => {
    const { series, sizes } = await call("catalog", undefined, { series: code });
    fill(results, sizes.map((size) => sizeEntry({ ...series[0], ...size })));
    results.querySelector("a")?.focus();
  };
  const draw = (found) => {
    const series = found?.series.map((code) => h("button", { type: "button", onclick: () => listSizes(code) }, code)) ?? [];
    fill(results, found?.sizes.map(sizeEntry), series.length > 0 && h("li.chips", {}, series));
    if (found && !results.firstChild) fill(results, h("li.quiet", {}, t("Nothing in the catalogue is called that.", "目录中没有找到。")));
  };
  return h("div.compare-with", {}, h("label", {}, h("span", {}, label), partSearch(label, "", results, draw)), results);
}
