// The form of one place of a line: the motor, an element, the machine, or the line as a whole.
import { capital, fill, h, problem, t, unitBeside } from "./shared.js";

export const WHOLE = -1;

const firstOfEach = (inputs) => inputs.filter((input, index) => inputs.findIndex(({ key }) => key === input.key) === index);
const keysOf = (form) => [...(form?.first ?? []), ...(form?.further ?? [])];

function asText(value) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (Array.isArray(value)) return value.join(", ");
  return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "");
}

/** The mapping that a place edits, the keys that are always shown, and the inputs that it may be given. */
function subject(known, draft, at) {
  const { forms, components } = known;
  const inputsOf = (kinds) => components.filter(({ key }) => kinds.includes(key)).flatMap(({ inputs }) => inputs);
  const element = draft.line[at - 1];
  if (element) {
    const isStage = "stage" in element;
    const kind = { ...known.common.find(({ key }) => key === "component"), kind: "choice", options: components };
    const stage = { ...known.element.find(({ key }) => key === "stage"), kind: "choice", options: known.terms.stage };
    const own = isStage ? [stage, ...known.common.filter(({ key }) => key === "tag")] : [kind, ...known.common, ...inputsOf([element.component])];
    return {
      title: isStage ? stage.title : (components.find(({ key }) => key === element.component)?.title ?? kind.title),
      typed: element,
      first: isStage ? ["tag", ...forms.stage.first] : ["tag", "component", "part", ...(forms[element.component]?.first ?? [])],
      inputs: firstOfEach([...own, ...known.element.filter(({ key }) => key !== "stage")]),
      owns: () => true,
    };
  }
  const inputs = firstOfEach([...known.whole, ...inputsOf(draft.line.map(({ component }) => component))]);
  const form = at === 0 ? forms.motor : forms.machine;
  const elsewhere = ["line", "project", ...keysOf(forms.motor), ...keysOf(forms.machine)];
  const owns = at === WHOLE ? (key) => !elsewhere.includes(key) : (key) => keysOf(form).includes(key);
  const titles = { [WHOLE]: t("The whole line", "整条传动链"), 0: t("Motor", "电动机") };
  return {
    title: titles[at] ?? t("Machine", "工作机"),
    typed: draft,
    first: at === WHOLE ? [] : form.first,
    inputs: inputs.filter(({ key, audit_only }) => owns(key) && !audit_only),
    owns,
  };
}

/** The control for one key. `set` takes its value, and a term is shown by its title but kept by its key. */
function control(known, input, value, set) {
  const text = asText(value);
  if (input.kind === "choice") {
    const options = input.options.some(({ key }) => key === text) || !text ? input.options : [{ key: text, title: text }, ...input.options];
    const mayBeBlank = !text || !["component", "stage"].includes(input.key);
    const listed = options.map(({ key, title }) => h("option", { value: key, selected: key === text }, capital(title)));
    return [h("select", { onchange: ({ target }) => set(target.value) }, mayBeBlank && h("option", { value: "" }, t("Not stated", "未指定")), listed)];
  }
  const terms = input.kind === "term" ? (known.terms[input.key] ?? []) : [];
  const list = terms.length > 0 && h("datalist", { id: `terms-${input.key}` }, terms.map(({ title }) => h("option", { value: title })));
  const oninput = ({ target }) => {
    const named = terms.filter(({ title }) => title === target.value);
    set(named.length === 1 ? named[0].key : target.value);
  };
  const shown = terms.find(({ key }) => key === text)?.title ?? text;
  const placeholder = input.key === "part" ? t("Blank: Shaftwise selects one", "留空则自动选型") : input.kind === "number" && input.default;
  return [h("input", { value: shown, placeholder, autocomplete: "off", list: list?.id, oninput }), unitBeside(input.unit), list];
}

function field(known, input, value, set, group = "key") {
  const [box, ...beside] = control(known, input, value, set);
  box.id = `${group}-${input.key}`;
  return h("div.field", { "data-key": group === "key" && input.key }, h("label", { for: box.id }, input.title), h("div.entry", {}, box, beside), h("div.complaint", { id: `about-${box.id}` }));
}

/** A list to choose from, and the button that takes the choice. The list alone would act on each arrow key. */
export function chooser(label, action, options, take) {
  const list = h("select", { "aria-label": label }, h("option", { value: "" }, `${label}…`), options);
  const onclick = () => (list.value ? take(list.value) : list.focus());
  return h("div.entry", { onchange: (event) => event.stopPropagation() }, list, h("button", { type: "button", onclick }, action));
}

/** It writes into `draft` as the user types, and tells `typing(id)`. `done(id)` is told when a field is left or entered. */
export function placeForm(known, draft, at, { typing, done }) {
  const { title, typed, first, inputs, owns } = subject(known, draft, at);
  const write = (mapping, key, value) => (value.trim() ? (mapping[key] = value) : delete mapping[key]);
  const keyField = (key) => {
    const input = inputs.find((each) => each.key === key) ?? known.components.flatMap((each) => each.inputs).find((each) => each.key === key);
    return field(known, input ?? { key, title: key }, typed[key], (value) => (write(typed, key, value), typing(key)));
  };
  const projectField = (input) => {
    const set = (value) => (write((draft.project ??= {}), input.key, value), typing(`project ${input.key}`));
    return field(known, input, draft.project?.[input.key], set, "project");
  };
  const shown = [...new Set([...first, ...Object.keys(typed).filter(owns)])];
  const fields = h("div.fields", {}, at === WHOLE && known.project.map(projectField), shown.map(keyField));
  const further = inputs.filter(({ key }) => !shown.includes(key)).sort((a, b) => a.title.localeCompare(b.title, t("en", "zh")));
  const adder = chooser(t("Another figure", "其他参数"), t("Add figure", "添加参数"), further.map(({ key, title }) => h("option", { value: key }, title)), (key) => {
    adder.querySelector("option:checked").remove();
    fields.append(keyField(key));
    document.getElementById(`key-${key}`).focus();
  });
  const attributes = { "aria-labelledby": "place-title", onsubmit: (event) => event.preventDefault(), onchange: ({ target }) => done(target.id) };
  return h("form.card.question.editor", attributes, h("h2", { id: "place-title" }, title), h("div.complaint"), fields, further.length > 0 && adder);
}

/** Shows each error under its field, or else at the top of the form. */
export function showErrors(form, errors) {
  for (const complaint of form.querySelectorAll(".complaint")) fill(complaint);
  for (const box of form.querySelectorAll("[aria-invalid]")) box.removeAttribute("aria-invalid");
  for (const error of errors) {
    const field = [...form.querySelectorAll("[data-key]")].find(({ dataset }) => dataset.key === error.key);
    const complaint = (field ?? form).querySelector(".complaint");
    complaint.append(problem(error));
    field?.querySelector("input, select").setAttribute("aria-invalid", "true");
    field?.querySelector("input, select").setAttribute("aria-describedby", complaint.id);
  }
}
