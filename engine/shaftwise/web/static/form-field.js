// One field of the duty's form: its label, its box, the reason that its value is refused, and its help.
import { explanation, sketchImage } from "./guidance.js";
import { call, capital, fill, h, lang, once, t, unitBeside, withLinks } from "./shared.js";
import { suggestions } from "./suggestions.js";
import { onTyped } from "./text-entry.js";

/** A field's help: what it means, a typical value, and a sketch where it is a dimension. */
export const helpOn = (input) => [
  h("div", {}, h("b", {}, input.title), !input.definition && input.question !== input.title && h("p", {}, input.question), explanation(input)),
  sketchImage(input.sketch),
];

function choiceBox(input, value, set) {
  const isListed = !value || input.options.some(({ key }) => key === value);
  const options = isListed ? input.options : [{ key: value, title: value }, ...input.options];
  const assumed = input.options.find(({ key }) => key === input.default)?.title;
  const blank = input.blank ?? (assumed ? t(`Assume: ${assumed}`, `假定：${assumed}`) : t("Not stated", "未指定"));
  const listed = options.map(({ key, title }) => h("option", { value: key, selected: key === value }, capital(title)));
  return h("select", { onchange: ({ target }) => set(target.value) }, blank && h("option", { value: "" }, blank), listed);
}

/** A term that was picked is kept by its key and shown by its title. Other words go to the server as they are. */
function termSuggestions(input, box, set) {
  const vocabulary = `terms/${input.key}`;
  const option = (term) => ({ key: term.key, title: term[lang()], note: term.en !== term.zh && term[t("zh", "en")] });
  const find = async (words) => (await call(vocabulary, undefined, { words })).terms.map(option);
  const take = ({ key, title }) => {
    box.value = title;
    set(key, title);
  };
  return suggestions(box, { find, take });
}

/** The title of a term that the address holds by its key. */
export async function termTitle(input, value) {
  const { terms } = await once(`terms/${input.key}`);
  const named = value.split("|").map((key) => terms.find((term) => term.key === key)?.[lang()]);
  return named.every(Boolean) ? named.join(t(" or ", "或")) : value;
}

export class Field {
  /** `set(value)` is told of each edit, and `composing()` of a word that an input method has begun. */
  constructor(input, value, { set, composing, isWide }) {
    const id = `field-${input.key}`;
    this.input = input;
    this.box = input.kind === "choice" ? choiceBox(input, value, set) : h("input", { value, autocomplete: "off", spellcheck: "false", oncompositionstart: composing });
    this.box.id = id;
    const unit = unitBeside(input.unit);
    // `10 t` must not be read as standing beside `kg`.
    const markUnit = () => unit && unit.classList.toggle("overruled", /\d.*[\p{L}"]\s*$/u.test(this.box.value));
    markUnit();
    if (input.kind !== "choice") onTyped(this.box, () => (markUnit(), set(this.box.value)));
    this.complaint = h("p.complaint", { id: `${id}-complaint`, role: "alert" });
    this.box.setAttribute("aria-describedby", `${this.complaint.id} field-help`);
    const help = h("div.help", { hidden: true });
    const toggleHelp = ({ currentTarget }) => {
      fill(help, helpOn(input)).hidden = !help.hidden;
      currentTarget.setAttribute("aria-expanded", !help.hidden);
    };
    this.node = h(
      `div.field${isWide ? ".wide" : ""}`,
      { "data-key": input.key },
      h("div.label", {}, h("label", { for: id, title: input.title }, input.title), input.question && h("button.about", { type: "button", "aria-expanded": "false", "aria-label": t("Help", "说明"), onclick: toggleHelp }, "?")),
      h("div.entry", {}, this.box, unit, input.kind === "term" && termSuggestions(input, this.box, set)),
      this.complaint,
      help,
    );
    this.showAssumed();
  }

  /** What the answer takes in place of a blank. */
  showAssumed(assumed) {
    if (this.input.kind === "choice") return;
    const bare = assumed?.endsWith(this.input.unit) ? assumed.slice(0, assumed.length - this.input.unit.length).trim() : assumed;
    this.box.placeholder = bare ? t(`${bare} assumed`, `假定 ${bare}`) : (this.input.hint ?? "");
  }

  showError(reason = "") {
    if (this.complaint.textContent !== capital(reason)) fill(this.complaint, reason && withLinks(capital(reason)));
    reason ? this.box.setAttribute("aria-invalid", "true") : this.box.removeAttribute("aria-invalid");
  }
}
