// The form of one duty. It writes each edit into the address, and never draws a field again while that has the focus.
import { TITLE_BLOCK, fieldsIn, isTitleBlock } from "./duty-address.js";
import { Field, helpOn, termTitle } from "./form-field.js";
import { keep, kept } from "./line-address.js";
import { fill, h, linkFields, once, pixels, place, t } from "./shared.js";
import { suggestions } from "./suggestions.js";
import { isComposing } from "./text-entry.js";

const NARROW_FIELD = 205; // the most pixels of text, at the size of a grid's cell, that a label of one column holds
const OF_AN_AUDIT = ["part", "edition"];

/** What a form is built from, with the titles of the terms that the address names. */
export async function formKnowledge() {
  const [{ components }, { page: layouts }] = await Promise.all([once("components"), once("form/layouts")]);
  const inputs = components.flatMap((component) => component.inputs);
  const titles = new Map();
  for (const [key, value] of fieldsIn(place().query)) {
    const input = inputs.find((each) => each.key === key);
    if (input?.kind === "term") titles.set(value, await termTitle(input, value));
  }
  return { components, layouts, titles };
}

/** Puts the nodes in order without moving one that is in its place, since a move would take the focus from it. */
function arrange(parent, nodes) {
  for (const child of [...parent.children]) if (!nodes.includes(child)) child.remove();
  const anchor = nodes.findIndex((node) => node.contains(document.activeElement));
  if (anchor < 0) return nodes.some((node, at) => parent.children[at] !== node) && parent.append(...nodes);
  nodes[anchor].before(...nodes.slice(0, anchor));
  nodes[anchor].after(...nodes.slice(anchor + 1));
}

export class DutyForm {
  /** `edited()` is told of each edit, and `expired()` of one that has begun. */
  constructor(known, { auditing, edited, expired }) {
    Object.assign(this, { known, auditing, edited, expired });
    this.fields = new Map();
    this.opened = new Set(); // the fields that stay, though they are blank
    this.grid = h("div.duty-fields");
    this.help = h("div.help", { id: "field-help" });
    this.titleFields = known.layouts.project.map(({ key, title }) => this.newField({ key: TITLE_BLOCK + key, title, }));
    const hasTitleBlock = [...this.values().keys()].some(isTitleBlock);
    const titleBlock = h("details.title-block", { open: hasTitleBlock }, h("summary", {}, t("Title block of the sheet", "计算书标题栏")), h("div.duty-fields", {}, this.titleFields.map(({ node }) => node)));
    const attributes = { "aria-label": t("Duty", "工况"), onsubmit: (event) => event.preventDefault(), onkeydown: (event) => this.onKey(event), onfocusin: ({ target }) => this.showHelp(target) };
    this.node = h("form.card.duty-form", attributes, this.grid, this.searchBox(), titleBlock, this.help);
    this.use(this.values().get("component"));
  }

  values() {
    return fieldsIn(place().query);
  }

  /** Shows the fields of a component, which the user chose or the server read from the part's name. */
  use(name) {
    const { components, layouts } = this.known;
    const named = (key) => components.find((component) => component.key === key);
    this.component = named(name) ?? this.component ?? named(layouts.default);
    this.inputs = this.inputsOf(this.component);
    linkFields(this.inputs, (key) => this.open(key));
    this.layOut();
  }

  inputsOf(component) {
    const { components, layouts } = this.known;
    const details = {
      component: { kind: "choice", options: components, blank: this.auditing && t("From the part", "按型号判断") },
      part: { hint: t("such as LT6 or YWZ5-315/80", "如 LT6、YWZ5-315/80"), question: t("The size or the whole order code, as it is written on the drawing or the nameplate.", "图纸或铭牌上的型号，或完整的订货标记。") },
      series: { hint: t("such as LT, LX", "如 LT、LX") },
    };
    this.common ??= layouts.common.map((input) => ({ ...input, ...details[input.key] }));
    return [...this.common, ...component.inputs].filter((input) => this.auditing || !(input.audit_only || OF_AN_AUDIT.includes(input.key)));
  }

  /** The keys of the layout, and then those that hold a value or were opened. */
  keysShown() {
    const values = this.values();
    const chosen = (key) => {
      const input = this.inputs.find((each) => each.key === key);
      return values.get(key) ?? input?.default ?? input?.options[0]?.key;
    };
    const rows = this.known.layouts.components[this.component.key].rows.filter(({ choice, among }) => !choice || among.includes(chosen(choice)));
    const first = this.auditing ? ["part", "tag", "component"] : ["component"];
    const laidOut = [...rows.flatMap(({ keys }) => keys), ...(this.auditing ? rows.flatMap(({ audit }) => audit) : [])];
    return [...new Set([...first, ...laidOut, ...this.opened, ...[...values.keys()].filter((key) => !isTitleBlock(key))])];
  }

  layOut() {
    const fields = this.keysShown().map((key) => {
      const had = this.fields.get(key);
      const elsewhere = () => this.known.components.flatMap(({ inputs }) => inputs).find((each) => each.key === key);
      const input = this.inputs.find((each) => each.key === key) ?? elsewhere() ?? had?.input ?? { key, title: key };
      const isKept = had && (had.node.contains(document.activeElement) || JSON.stringify(had.input) === JSON.stringify(input));
      return [key, isKept ? had : this.newField(input)];
    });
    // A field that is emptied must not vanish under the caret.
    for (const [key, field] of this.fields) if (field.node.contains(document.activeElement) && !fields.some(([other]) => other === key)) fields.push([key, field]);
    this.fields = new Map(fields);
    arrange(this.grid, fields.map(([, field]) => field.node));
  }

  newField(input) {
    const value = this.values().get(input.key) ?? (input.key === "component" && !this.auditing ? this.component.key : "");
    const shown = input.kind === "term" ? (this.known.titles.get(value) ?? value) : value;
    const set = (typed, title) => {
      if (title) this.known.titles.set(typed, title);
      this.set(input.key, typed);
    };
    const hasLongWords = [input, ...(input.key === "component" ? [] : (input.options ?? []))].some(({ title }) => pixels(title) > NARROW_FIELD);
    const isWide = hasLongWords || [...this.known.layouts.wide, "part", `${TITLE_BLOCK}name`].includes(input.key);
    return new Field(input, shown, { set, composing: this.expired, isWide });
  }

  set(key, typed) {
    const value = typed.trim() ? typed : null;
    const unknown = (place().query.get("_unknown") ?? "").split(",").filter((other) => other && other !== key);
    const changes = { [key]: value, _unknown: unknown.join(",") || null };
    keep(key === "component" && value ? { ...changes, ...this.setAside(value) } : changes, false);
    if (key === "component") this.opened.clear();
    this.use(key === "component" ? value : this.component.key);
    this.edited();
  }

  /** Values that the new component does not take wait in the address, and come back with a component that does. */
  setAside(name) {
    const inputs = this.inputsOf(this.known.components.find(({ key }) => key === name) ?? this.component);
    const isTaken = (key) => isTitleBlock(key) || (key !== "series" && inputs.some((input) => input.key === key));
    const all = Object.entries({ ...kept("_aside"), ...Object.fromEntries(this.values()) }).filter(([key]) => key !== "component");
    const aside = all.filter(([key]) => !isTaken(key) && key !== "series");
    return { ...Object.fromEntries(all.map(([key, value]) => [key, isTaken(key) ? value : null])), _aside: aside.length ? JSON.stringify(Object.fromEntries(aside)) : null };
  }

  open(key) {
    if (!this.fields.has(key)) this.opened.add(key);
    this.layOut();
    const { box, node } = this.fields.get(key);
    box.focus({ preventScroll: true });
    node.scrollIntoView({ block: "nearest" });
  }

  searchBox() {
    const label = t("Add any other input: search by name", "添加其他条件：按名称搜索");
    const box = h("input", { id: "find-input", type: "search", autocomplete: "off", placeholder: label, "aria-label": label });
    const find = async (words) => {
      const { search_words: names } = this.known.layouts.components[this.component.key];
      const topicOf = (input) => this.component.topics.find(({ key }) => key === input.topic)?.title;
      const wanted = words.toLowerCase().split(/\s+/);
      const holds = (...texts) => wanted.every((word) => texts.join(" ").toLowerCase().includes(word));
      const tests = [(input) => input.title.toLowerCase().startsWith(words.toLowerCase()), (input) => holds(input.title), (input) => holds(input.title, names[input.key], topicOf(input), input.question)];
      const among = words ? this.inputs : this.inputs.filter(({ key }) => !this.fields.has(key));
      return [...new Set(tests.flatMap((test) => among.filter(test)))].map((input) => ({ key: input.key, title: input.title, note: topicOf(input) }));
    };
    const take = ({ key }) => {
      box.value = "";
      this.open(key);
    };
    return h("div.entry.find", {}, box, suggestions(box, { find, take, mustChoose: true, nothing: t("No input of this component has that name.", "此部件没有这一名称的条件。") }));
  }

  /** Enter goes on to the next field, as on a data sheet. */
  onKey(event) {
    if (event.key !== "Enter" || event.defaultPrevented || isComposing(event) || !event.target.matches(".field input")) return;
    event.preventDefault();
    const boxes = [...this.node.querySelectorAll("input, select")].filter((box) => box.checkVisibility());
    boxes[boxes.indexOf(event.target) + 1]?.focus();
  }

  showHelp(box) {
    const field = [...this.fields.values(), ...this.titleFields].find((each) => each.box === box);
    if (field) fill(this.help, field.input.question && helpOn(field.input));
  }

  /** Each reason stands under its field, and each blank field shows what the answer assumes for it. */
  showReply({ component, errors, answer }) {
    if (!this.auditing && this.fields.get("component").box.value !== component && !errors.length) this.fields.delete("component");
    this.use(component);
    for (const [key, field] of this.fields) {
      field.showError(errors.find((error) => error.key === key)?.reason);
      field.showAssumed(answer?.assumed_values[key]);
    }
  }
}
