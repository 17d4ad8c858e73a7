// One question as a form.
import { explanation, sketchImage } from "./guidance.js";
import { call, fill, h, lang, problem, t, unitBeside } from "./shared.js";

function termField(question, submit) {
  const matches = h("div.options", { "aria-live": "polite" });
  let searching = Promise.resolve([]);
  const find = () => {
    const words = input.value.trim();
    const mine = words ? call(`terms/${question.key}`, undefined, { words }).then(({ terms }) => terms, () => []) : Promise.resolve([]);
    searching = mine;
    mine.then((terms) => {
      if (mine !== searching) return;
      const choose = (term) => h("button", { type: "button", onclick: () => submit(term.key) }, term[lang()], h("small", {}, term[t("zh", "en")]));
      fill(matches, terms.slice(0, 12).map(choose), words && !terms.length && h("p.quiet", {}, t("No match. Try another word, or a class such as “moderate shock”.", "没有匹配项，请换个词，或填载荷类别，如“中等冲击”。")));
    });
  };
  const placeholder = t("Search in English or Chinese", "输入中文或英文名称搜索");
  const input = h("input", { type: "search", id: "answer", autocomplete: "off", placeholder, "data-focus": true, oninput: find });
  // Enter sends the words as they are: the server reads them as every machine that they may mean, or refuses them.
  const read = () => input.value.trim() || undefined;
  return { nodes: [input, matches], read };
}

function numberField(question, current) {
  const input = h("input", { id: "answer", autocomplete: "off", value: current, placeholder: question.default, onfocus: ({ target }) => target.select(), "data-focus": true });
  const nodes = h("div.entry", {}, input, unitBeside(question.unit), h("button.primary", {}, t("Next", "下一步")));
  return { nodes, read: () => input.value.trim() || undefined };
}

function choiceField(question, current, submit) {
  // With no default, no option has the focus: a stray Enter must not choose a backstop's direction.
  const preferred = question.options.find(({ key }) => key === (current ?? question.default));
  const buttons = question.options.map((option) =>
    h("button", { type: "button", "data-focus": option === preferred, onclick: () => submit(option.key) }, option.title),
  );
  return { nodes: h("div.options", { role: "group", "aria-labelledby": "question", tabindex: -1, "data-focus": !preferred }, buttons) };
}

function topicsField(question) {
  const boxes = question.options.map(({ key }) => h("input", { type: "checkbox", value: key }));
  const next = h("button.primary", { "data-focus": true }, t("None of these", "都不涉及"));
  const chosen = () => boxes.filter((box) => box.checked).map((box) => box.value);
  const relabel = () => fill(next, chosen().length ? t("Next", "下一步") : t("None of these", "都不涉及"));
  const labels = question.options.map(({ title }, index) => h("label", {}, boxes[index], title));
  return { nodes: [h("div.options", { role: "group", "aria-labelledby": "question", onchange: relabel }, labels), next], read: () => chosen().join(",") };
}

function moveByArrows(event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const stops = [...event.currentTarget.querySelectorAll("input, select, .options button")];
  if (!step || event.isComposing || event.target.matches("select") || stops.length < 2) return;
  event.preventDefault();
  stops.at((stops.indexOf(document.activeElement) + step) % stops.length).focus();
}

const defaultOf = (input) => input.options.find(({ key }) => key === input.default)?.title ?? input.default;

/** One of several inputs that are asked together. A blank is what the user does not know. */
function groupedField(input, index) {
  const assumed = defaultOf(input);
  const blank = assumed == null ? t("Don't know", "不知道") : t(`Assume ${assumed}`, `按“${assumed}”`);
  const attributes = { id: index ? `answer-${index}` : "answer", name: input.key, "data-focus": !index };
  const control = input.options.length
    ? h("select", attributes, h("option", { value: "" }, blank), input.options.map(({ key, title }) => h("option", { value: key }, title)))
    : h("input", { ...attributes, autocomplete: "off", placeholder: blank });
  const entry = h("div.entry", {}, control, unitBeside(input.unit));
  return { control, node: h("div.asked", {}, h("label", { for: attributes.id }, input.question), entry, h("div.guidance", {}, explanation(input))) };
}

function togetherFields({ inputs, sketches }) {
  const fields = inputs.map(groupedField);
  return {
    nodes: [sketches.map(sketchImage), fields.map(({ node }) => node), h("button.primary", {}, t("Next", "下一步"))],
    read: () => Object.fromEntries(fields.map(({ control }) => [control.name, control.value.trim() || null])),
  };
}

function singleField(question, current, submit) {
  const give = (value) => submit({ [question.key]: value });
  const fields = {
    term: () => termField(question, give),
    number: () => numberField(question, current),
    choice: () => choiceField(question, current, give),
    topics: () => topicsField(question),
  };
  const { nodes, read } = fields[question.kind]();
  return {
    nodes: [h("div.guidance", {}, explanation(question)), sketchImage(question.sketch), nodes],
    read: () => (read?.() === undefined ? undefined : { [question.key]: read() }),
  };
}

function dontKnow(question, submit) {
  if (["component", "topics"].includes(question.key)) return null;
  const inputs = question.together?.inputs ?? [question];
  const assumed = question.together ? null : defaultOf(question);
  const label = assumed == null ? t("Don't know", "不知道") : t(`Don't know: assume ${assumed}`, `不知道，按“${assumed}”`);
  return h("button", { type: "button", onclick: () => submit(Object.fromEntries(inputs.map(({ key }) => [key, null]))) }, label);
}

/** The bar is full at the most that can be asked. Its pale part is what waits now. */
function progressBar({ number, in_view: inView, most, text }) {
  const state = (index) => (index < number ? "reached" : index < number + (inView ?? 0) ? "waiting" : "");
  const marks = Array.from({ length: most }, (_, index) => h(`i.${state(index)}`));
  return h("div.progress", {}, h("div", { "aria-hidden": "true" }, marks), h("small", {}, text));
}

/**
 * `answer(values)` gets each key with its value, or with null if it is not known. It may throw, and its message is then
 * shown below the fields. `actions` are the further buttons.
 */
export function questionForm(question, current, answer, actions) {
  const form = h("form.card.question", { onkeydown: moveByArrows });
  const ways = [question, ...(question.other_ways ?? [])];
  const show = (way) => {
    const complaint = h("div");
    const refuse = (error) => {
      fill(complaint, problem(error));
      form.elements.namedItem(error.key)?.focus();
      complaint.scrollIntoView({ block: "nearest" });
    };
    const submit = (values) => answer(values).catch(refuse);
    const { nodes, read } = way.together ? togetherFields(way.together) : singleField(way, way === question ? current : null, submit);
    form.onsubmit = (event) => {
      event.preventDefault();
      const values = read();
      if (values) submit(values);
    };
    const turnTo = (other) => show(other).querySelector("[data-focus]").focus();
    const offers = ways.filter((other) => other !== way).map((other) => h("button", { type: "button", onclick: () => turnTo(other) }, other.title));
    return fill(
      form,
      question.progress && progressBar(question.progress),
      h("h2", { id: "question" }, way.together?.question ?? h("label", { for: "answer" }, way.question)),
      nodes,
      complaint,
      offers.length > 0 && h("div.actions.other-ways", {}, h("span", {}, t("Or give instead:", "也可改填：")), offers),
      h("div.actions", {}, dontKnow(way, submit), actions),
      question.why && h("details", {}, h("summary", {}, t("Why does it matter?", "为什么要问这个？")), h("p", {}, question.why)),
    );
  };
  return show(question);
}
