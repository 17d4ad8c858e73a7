// The interview or the form, beside the shortlist. Both edit the duty that the address holds.
import { dutyIn } from "./duty-address.js";
import { answered, asking, consult, finished, listIn } from "./interview.js";
import { isByForm, showSelectForm, waySwitch } from "./select-form.js";
import { shortlist } from "./shortlist.js";
import { go, h, link, linkFields, once, place, problem, t } from "./shared.js";

function answers(component, shown) {
  const { query } = place();
  const duty = dutyIn(query);
  const inputs = new Map(component.inputs.filter((input) => !input.audit_only).map((input) => [input.key, input]));
  const line = (key, value) =>
    h(
      "li",
      {},
      h(inputs.has(key) ? "a" : "div", { href: inputs.has(key) && link({ _edit: key }) }, h("span", {}, inputs.get(key)?.title ?? key), h("b", {}, value)),
      h("a.remove", { href: link(answered(key, null)), "aria-label": `${t("Remove", "删除")} ${inputs.get(key)?.title ?? key}` }, "×"),
    );
  const options = (topic) =>
    [...inputs.values()].filter((input) => input.topic === topic && !(input.key in duty)).map(({ key, title }) => h("option", { value: key }, title));
  const picker = h("select", { "aria-label": t("Another input", "其他条件") }, options(null), component.topics.map(({ key, title }) => h("optgroup", { label: title }, options(key))));
  return h(
    "section.card.answers",
    {},
    h("h2", {}, t(`${component.title} duty`, `${component.title}工况`)),
    h(
      "ul",
      {},
      Object.keys(duty).filter((key) => !["component", "project"].includes(key)).map((key) => line(key, shown[key] ?? duty[key])),
      listIn(query, "_unknown").map((key) => line(key, t("not known", "不知道"))),
    ),
    h("div.entry", {}, picker, h("button", { onclick: () => go({ _edit: picker.value }) }, t("Add", "添加"))),
  );
}

export async function showSelect() {
  if (isByForm()) return showSelectForm();
  const { query } = place();
  const [{ components }, reply] = await Promise.all([once("components"), consult(query).catch((error) => ({ error }))]);
  const component = components.find(({ key }) => key === (reply.page?.component ?? query.get("component"))) ?? components[0];
  const edited = component.inputs.find(({ key }) => key === query.get("_edit"));
  linkFields(component.inputs.filter((input) => !input.audit_only), (key) => go({ _edit: key, _open: null }));
  const early = query.has("_done") && reply.question;
  const card = edited ? asking(edited, true) : reply.error ? problem(reply.error) : reply.question && !early ? asking(reply.question, false) : finished(early, reply.unasked);
  return h(
    "div.split",
    {},
    h("div.side", {}, waySwitch(), card, (reply.page || reply.error) && answers(component, reply.page?.answers ?? {})),
    shortlist(reply.page, dutyIn(query), Boolean(reply.question) && !early, component.inputs),
  );
}
