// The course of the interview. The address holds the answers, and under `_steps` the keys that each question settled.
import { dutyIn, isTitleBlock } from "./duty-address.js";
import { questionForm } from "./question.js";
import { call, fieldLink, go, h, lang, link, place, t } from "./shared.js";

export const listIn = (query, key) => (query.get(key) ?? "").split(",").filter(Boolean);
const joined = (list) => list.join(",") || null;
const keysOf = (step) => step.split(".");
let latest = {};

/** A question whose answers were all removed since does not count. */
function stepsIn(query) {
  const stands = (key) => query.has(key) || listIn(query, "_unknown").includes(key);
  return listIn(query, "_steps").filter((step) => keysOf(step).some(stands));
}

/** An answer is tried before it enters the address, and that reply then draws the page. */
export async function consult(query) {
  const topics = query.has("_topics") ? listIn(query, "_topics") : null;
  const body = { duty: dutyIn(query), unknown: listIn(query, "_unknown"), topics, asked: stepsIn(query).length };
  const key = JSON.stringify([lang(), body]);
  if (latest.key !== key) latest = { key, reply: await call("consult", body) };
  return latest.reply;
}

const unknownWithout = (keys) => listIn(place().query, "_unknown").filter((other) => !keys.includes(other));

export const answered = (key, value) => ({ [key]: value, _unknown: joined(unknownWithout([key])), _edit: null });

/** `values` holds null for what the user does not know. */
function recorded(values, isStep) {
  const keys = Object.keys(values);
  const unknown = [...unknownWithout(keys), ...keys.filter((key) => values[key] === null)];
  const steps = [...stepsIn(place().query), ...(isStep ? [keys.join(".")] : [])];
  return { ...values, _unknown: joined(unknown), _steps: joined(steps), _edit: null };
}

/** Takes back the last question. In an address that was written otherwise, it takes back the last parameter. */
function stepBack() {
  const { query } = place();
  if (query.has("_edit")) return { _edit: null };
  const steps = stepsIn(query);
  const others = [...query.keys()].filter((key) => key === "_topics" || !(key === "lang" || key.startsWith("_") || isTitleBlock(key)));
  const keys = steps.length ? keysOf(steps.pop()) : others.slice(-1);
  if (!keys.length) return null;
  return { ...Object.fromEntries(keys.map((key) => [key, null])), _unknown: joined(unknownWithout(keys)), _steps: joined(steps) };
}

export function asking(question, editing) {
  const answer = async ({ topics, ...values }) => {
    const next = link(recorded(topics === undefined ? values : { _topics: topics }, !editing));
    await consult(new URLSearchParams(next.split("?")[1]));
    location.hash = next;
  };
  const back = stepBack();
  return questionForm(question, place().query.get(question.key), answer, [
    back && h("button", { type: "button", onclick: () => go(back) }, editing ? t("Cancel", "取消") : t("Back", "上一步")),
    question.key !== "component" && !editing && h("button", { type: "button", onclick: () => go({ _done: "1" }) }, t("Finish now", "直接完成")),
  ]);
}

function leftOut(unasked) {
  const item = ({ key, title, effect }) => h("li", {}, fieldLink(key, title), t(": ", "："), effect);
  return unasked.length > 0 && h("div.unasked", {}, h("h3", {}, t("These matter too, and were not asked", "以下条件也有影响，但未提问")), h("ul", {}, unasked.map(item)));
}

export function finished(early, unasked) {
  const back = stepBack();
  return h(
    "section.card.question",
    {},
    h("h2", { tabindex: -1, "data-focus": true }, early ? t("Finished early", "已提前结束") : t("No more questions", "没有其他问题了")),
    leftOut(unasked),
    h("p.quiet", {}, t("What you did not state is listed as assumed or not checked. The address of this page holds the duty, so you can share it.", "未给出的条件已列为假定或未校核。本页网址包含全部工况，可直接分享。")),
    h(
      "div.actions",
      {},
      early ? h("button", { onclick: () => go({ _done: null }) }, t("Go on asking", "继续问答")) : back && h("button", { onclick: () => go(back) }, t("Back", "上一步")),
      h("a.button", { href: `#/select?lang=${lang()}` }, t("New duty", "新的工况")),
    ),
  );
}
