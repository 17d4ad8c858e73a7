// The interview or the form, beside the shortlist. Both edit the duty that the address holds.
import { dutyIn, isTitleBlock } from "./duty-address.js";
import { questionForm } from "./question.js";
import { isByForm, showSelectForm, waySwitch } from "./select-form.js";
import { shortlist } from "./shortlist.js";
import { call, go, h, lang, link, linkFields, once, place, problem, t } from "./shared.js";

const listIn = (query, key) => (query.get(key) ?? "").split(",").filter(Boolean);
let latest = {};

/** An answer is tried before it enters the address, and that reply then draws the page. */
async function consult(query) {
  const body = { duty: dutyIn(query), unknown: listIn(query, "_unknown"), topics: query.has("_topics") ? listIn(query, "_topics") : null };
  const key = JSON.stringify([lang(), body]);
  if (latest.key !== key) latest = { key, reply: await call("consult", body) };
  return latest.reply;
}

const unknownWithout = (key) => listIn(place().query, "_unknown").filter((other) => other !== key);

function answered(key, value) {
  if (key === "topics") return { _topics: value };
  return { [key]: value, _unknown: unknownWithout(key).join(",") || null, _edit: null };
}

/** Parameters keep the order in which they were answered, so the last is the one to take back. */
function stepBack() {
  const { query } = place();
  const steps = [...query.keys()].filter((key) => !["lang", "_open", "_form", "_aside"].includes(key) && !isTitleBlock(key));
  const last = steps.at(-1);
  if (last === "_unknown") return { _unknown: listIn(query, last).slice(0, -1).join(",") || null };
  return last ? { [last]: null } : null;
}

function asking(question, editing) {
  const answer = async (value) => {
    const next = link(answered(question.key, value));
    await consult(new URLSearchParams(next.split("?")[1]));
    location.hash = next;
  };
  const dontKnow = () => {
    const unknown = [...unknownWithout(question.key), question.key].join(",");
    const query = new URLSearchParams(link({ [question.key]: null, _edit: null, _unknown: null }).split("?")[1]);
    query.append("_unknown", unknown);
    location.hash = `#/select?${query}`;
  };
  const assumed = question.options.find(({ key }) => key === question.default)?.title ?? question.default;
  const isInput = !["component", "topics"].includes(question.key);
  const back = stepBack();
  return questionForm(question, place().query.get(question.key), answer, [
    isInput && h("button", { type: "button", onclick: dontKnow }, assumed == null ? t("Don't know", "不知道") : t(`Don't know: assume ${assumed}`, `不知道，按“${assumed}”`)),
    back && h("button", { type: "button", onclick: () => go(back) }, editing ? t("Cancel", "取消") : t("Back", "上一步")),
    question.key !== "component" && !editing && h("button", { type: "button", onclick: () => go({ _done: "1" }) }, t("Finish now", "直接完成")),
  ]);
}

function finished(early) {
  const back = stepBack();
  return h(
    "section.card.question",
    {},
    h("h2", { tabindex: -1, "data-focus": true }, early ? t("Finished early", "已提前结束") : t("No more questions", "没有其他问题了")),
    h("p.quiet", {}, t("What you did not state is listed as assumed or not checked. The address of this page holds the duty, so you can share it.", "未给出的条件已列为假定或未校核。本页网址包含全部工况，可直接分享。")),
    h(
      "div.actions",
      {},
      early ? h("button", { onclick: () => go({ _done: null }) }, t("Go on asking", "继续问答")) : back && h("button", { onclick: () => go(back) }, t("Back", "上一步")),
      h("a.button", { href: `#/select?lang=${lang()}` }, t("New duty", "新的工况")),
    ),
  );
}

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
  const card = edited ? asking(edited, true) : reply.error ? problem(reply.error) : reply.question && !early ? asking(reply.question, false) : finished(early);
  return h(
    "div.split",
    {},
    h("div.side", {}, waySwitch(), card, (reply.page || reply.error) && answers(component, reply.page?.answers ?? {})),
    shortlist(reply.page, dutyIn(query), Boolean(reply.question) && !early, component.inputs),
  );
}
