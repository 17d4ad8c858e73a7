// The form, and beside it the answer as the user types. An answer to earlier values is greyed and cannot be used.
import { dutyIn } from "./duty-address.js";
import { DutyForm, formKnowledge } from "./duty-form.js";
import { keep } from "./line-address.js";
import { call, fill, h, place, t, withLinks } from "./shared.js";

const PAUSE = 250; // ms without a keystroke, after which the duty is judged

class LiveAnswer {
  constructor(known, { auditing, draw, headline }) {
    Object.assign(this, { draw, headline, route: auditing ? "form/audit" : "form/select", turn: 0 });
    this.notice = h("div");
    this.answer = h("div.answer");
    // On a phone the answer is below the form, so its first line stays in sight.
    this.glimpse = h("button.glimpse", { type: "button", onclick: () => this.notice.parentNode.scrollIntoView() });
    this.form = new DutyForm(known, { auditing, edited: () => this.soon(), expired: () => this.expire() });
  }

  expire() {
    clearTimeout(this.timer);
    this.turn++;
    this.answer.inert = true;
    this.answer.classList.add("stale");
    fill(this.glimpse, t("Calculating…", "正在计算…"));
  }

  soon() {
    this.expire();
    this.timer = setTimeout(() => this.answer.isConnected && this.judge(), PAUSE);
  }

  /** `isCurrent` tells whether the page still shows this form. */
  async judge(isCurrent = () => this.answer.isConnected) {
    const [mine, duty] = [++this.turn, dutyIn(place().query)];
    const reply = await call(this.route, { duty }).then(({ page }) => page, (error) => error);
    if (mine !== this.turn || !isCurrent()) return;
    if (reply instanceof Error) return this.refuse([reply.message, " ", h("button", { type: "button", onclick: () => this.soon() }, t("Try again", "重试"))]);
    this.form.showReply(reply);
    if (reply.errors.length) return this.refuse(this.whatToCorrect(reply.errors));
    fill(this.notice);
    fill(this.answer, this.draw(reply.answer, duty, this.form));
    fill(this.glimpse, this.headline(reply.answer, duty));
    this.answer.inert = false;
    this.answer.classList.remove("stale");
  }

  whatToCorrect(errors) {
    const line = ({ key, message }) => h("li", {}, this.form.fields.has(key) ? h("a", { href: location.hash, onclick: (event) => (event.preventDefault(), this.form.open(key)) }, message) : withLinks(message));
    return h("ul", {}, errors.map(line));
  }

  refuse(why) {
    const isShown = this.answer.children.length > 0;
    const lead = isShown ? t("No answer for these values. What is greyed below is out of date.", "当前条件无法计算，下方灰色内容已失效。") : t("No answer for these values.", "当前条件无法计算。");
    fill(this.notice, h("div.error.no-answer", {}, h("b", {}, lead), h("div", {}, why)));
    fill(this.glimpse, t("No answer for these values", "当前条件无法计算"));
  }
}

/** `draw(answer, duty, form)` gives the answer's nodes, and `headline(answer, duty)` its gist. `above` stands over the form. */
export async function liveForm({ above, ...options }) {
  const opened = location.hash;
  const live = new LiveAnswer(await formKnowledge(), options);
  await live.judge(() => location.hash === opened);
  const wanted = place().query.get("_edit");
  if (location.hash === opened && wanted) {
    keep({ _edit: null }, false);
    if (live.form.inputs.some(({ key }) => key === wanted)) live.form.open(wanted);
  }
  const { fields } = live.form;
  const first = fields.get(wanted) ?? (Object.keys(dutyIn(place().query)).length ? null : [...fields.values()].find(({ input }) => input.kind !== "choice"));
  first?.box.setAttribute("data-focus", "");
  return h("div.split.live", {}, h("div.side", {}, above, live.form.node, live.glimpse), h("div.results", {}, live.notice, live.answer));
}
