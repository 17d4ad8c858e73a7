// The pick-lists that correct a column or a machine's name. Nothing is applied until the form is sent, so the arrow keys are safe.
import { call, fill, h, lang, t } from "./shared.js";

export const IGNORE = "ignore";

const option = ({ key, title }) => h("option", { value: key }, title);

export function pickList(options, value) {
  const list = h("select", {}, options.map(option));
  list.value = value ?? "";
  if (list.selectedIndex < 0) list.selectedIndex = 0;
  return list;
}

export const field = (label, control) => h("label", {}, h("span", {}, label), control);

export function editor(fields, apply, cancel) {
  return h(
    "form.corrector",
    { onsubmit: (event) => (event.preventDefault(), apply()), onkeydown: ({ key }) => key === "Escape" && cancel?.() },
    fields,
    h("button.primary", {}, t("Apply", "应用")),
    cancel && h("button", { type: "button", onclick: cancel }, t("Cancel", "取消")),
  );
}

export const meaningOf = (choices, key) => choices.meanings.flatMap(({ options }) => options).find((each) => each.key === key);

/** A column's choice in words. `units` are those that the list itself gives. */
export function choiceInWords(choices, { key, side, component, use }, units) {
  const meaning = meaningOf(choices, key);
  if (!meaning) return key === IGNORE ? t("Not used", "不采用") : key;
  const titleOf = (options, wanted) => options.find((each) => each.key === wanted)?.title;
  const uses = { spare: t("failing another column", "无其他列时采用"), floor: t("as a lower bound", "作为下限"), maybe: t("perhaps", "存疑") };
  const details = [units.join(t(" or ", " 或 ")), titleOf(choices.sides, side), titleOf(choices.components, component), uses[use]];
  return [meaning.title, ...details.filter(Boolean)].join(" · ");
}

/** `earlier` is the user's own correction, if any. A unit is kept only if it was picked, as next month's list may state another. */
export function columnEditor(choices, { choice, units }, earlier, apply, cancel) {
  const groups = choices.meanings.map(({ title, options }) => h("optgroup", { label: title }, options.map(option)));
  const meaning = h("select", {}, option({ key: IGNORE, title: t("Not used", "不采用") }), groups);
  meaning.value = choice.key;
  const unit = h("select");
  const side = pickList([{ key: "", title: t("Not stated", "未指明") }, ...choices.sides], choice.side);
  const component = pickList([{ key: "", title: t("Any", "不限") }, ...choices.components], choice.component);
  const uses = [
    { key: "take", title: t("As it stands", "直接采用") },
    { key: "spare", title: t("Failing another column", "无其他列时采用") },
    { key: "floor", title: t("As a lower bound", "作为下限") },
  ];
  const use = pickList(uses, choice.use);
  const details = {
    unit: field(t("Unit", "单位"), unit),
    side: field(t("On which shaft", "所在轴"), side),
    component: field(t("Kind of part", "部件种类"), component),
    use: field(t("Use it", "采用方式"), use),
  };
  const follow = () => {
    const isSame = meaning.value === choice.key;
    const offered = meaningOf(choices, meaning.value)?.units ?? [];
    const picked = isSame && earlier?.unit ? [earlier.unit] : [];
    const presumed = isSame && units.length && !picked.length ? units.join(t(" or ", " 或 ")) : t(`else ${offered[0]}`, `未注明则为 ${offered[0]}`);
    const asListed = option({ key: "", title: t(`As the list says (${presumed})`, `按清单（${presumed}）`) });
    fill(unit, asListed, [...new Set([...offered, ...picked])].map((each) => option({ key: each, title: each })));
    unit.value = picked[0] ?? "";
    details.unit.hidden = !offered.length;
    details.side.hidden = details.component.hidden = meaning.value === IGNORE;
    details.use.hidden = !isSame || !["spare", "floor"].includes(choice.use);
  };
  meaning.addEventListener("change", follow);
  follow();
  const read = () => {
    const stated = Object.entries(details).filter(([, label]) => !label.hidden && label.control.value);
    return { key: meaning.value, ...Object.fromEntries(stated.map(([name, label]) => [name, label.control.value])) };
  };
  return editor([field(t("Meaning", "含义"), meaning), Object.values(details)], () => apply(read()), cancel);
}

/** `terms` are all the machines. Those that the name may mean come first, and a search narrows the rest. */
export function machineEditor(vocabulary, terms, { keys }, apply, cancel) {
  const titled = (term) => option({ key: term.key, title: term[lang()] });
  const byTitle = new Intl.Collator(t("en", "zh-CN"));
  const machine = h("select", { required: true });
  const showAll = () => {
    const likely = terms.filter(({ key }) => keys.includes(key));
    const others = terms.filter(({ key }) => !keys.includes(key)).sort((a, b) => byTitle.compare(a[lang()], b[lang()]));
    fill(
      machine,
      keys.length !== 1 && option({ key: "", title: t("Choose…", "请选择…") }),
      likely.length > 0 && h("optgroup", { label: t("As it was read", "当前读法") }, likely.map(titled)),
      h("optgroup", { label: t("All machines", "全部工作机") }, others.map(titled)),
    );
    machine.selectedIndex = 0;
  };
  let searching = Promise.resolve();
  const find = async () => {
    const words = search.value.trim();
    if (!words) return showAll();
    const found = await call(`terms/${vocabulary}`, undefined, { words }).catch(() => ({ terms: [] }));
    if (words !== search.value.trim()) return;
    fill(machine, found.terms.length ? found.terms.map(titled) : option({ key: "", title: t("No match; try another word", "没有匹配项，请换个词") }));
  };
  // Enter in the search goes on to the matches, so that none is applied unseen.
  const onkeydown = (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    searching.then(() => machine.focus());
  };
  const search = h("input", { type: "search", autocomplete: "off", maxlength: 200, oninput: () => (searching = find()), onkeydown });
  showAll();
  return editor([field(t("Search", "搜索"), search), field(t("Machine", "工作机"), machine)], () => apply(machine.value), cancel);
}
