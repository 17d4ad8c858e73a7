// Selecting by form, for those who know what they have.
import { liveForm } from "./live-answer.js";
import { go, h, lang, place, t } from "./shared.js";
import { shortlist, welcome } from "./shortlist.js";

const PREFERS_FORM = "shaftwise.prefers-form";

function prefersForm() {
  try {
    return localStorage.getItem(PREFERS_FORM) !== null;
  } catch {
    return false; // the browser allows no storage
  }
}

function choose(byForm) {
  try {
    byForm ? localStorage.setItem(PREFERS_FORM, "1") : localStorage.removeItem(PREFERS_FORM);
  } catch {
    // The address still holds the choice.
  }
  go({ _form: byForm ? "1" : null, _edit: null, _done: null });
}

/** A new duty begins in the way that the user last chose. */
export function isByForm() {
  const { query } = place();
  if ([...query.keys()].every((key) => key === "lang") && prefersForm()) history.replaceState(null, "", `#/select?lang=${lang()}&_form=1`);
  return place().query.has("_form");
}

export function waySwitch() {
  const isForm = place().query.has("_form");
  const way = (label, byForm) => h("button", { type: "button", "aria-pressed": String(byForm === isForm), onclick: () => choose(byForm) }, label);
  return h(
    "div.titled",
    {},
    h("div.switch", { role: "group", "aria-label": t("How to give the duty", "工况的输入方式") }, way(t("Questions", "问答"), false), way(t("Form", "表单"), true)),
    isForm && h("a", { href: `#/select?lang=${lang()}&_form=1` }, t("New duty", "新的工况")),
  );
}

const isBlank = (duty) => Object.keys(duty).every((key) => ["component", "project"].includes(key));

function draw(answer, duty, form) {
  if (!Object.keys(duty).length) return welcome(t("Fill in what you know, and the shortlist follows as you type.", "填写已知条件，候选型号会随输入即时更新。"));
  const lacksInputs = answer.undetermined.every(({ size }) => !size);
  return shortlist(answer, duty, isBlank(duty) || lacksInputs, form.component.inputs);
}

function headline({ picks, undetermined }, duty) {
  if (picks.length) return [t("First choice: ", "首选："), h("b", {}, picks[0].size), " ↓"];
  if (isBlank(duty)) return "";
  return [undetermined.length ? t("Nothing is known to pass yet", "尚无确定合格的型号") : t("Nothing passes", "没有合格的型号"), " ↓"];
}

export const showSelectForm = () => liveForm({ auditing: false, above: waySwitch(), draw, headline });
