// One duty, without and with the draft pack. With a part it is an audit, and otherwise a selection.
import { dutyIn } from "./duty-address.js";
import { DutyForm, formKnowledge } from "./duty-form.js";
import { badge, bullets, call, fill, h, place, problem, sentence, t } from "./shared.js";

const PAUSE = 400; // ms without a keystroke, after which the duty is judged

const line = (isAudit, { title, detail, figures, verdict, differs }) =>
  h(`li${differs ? ".differs" : ""}`, {}, h("div", {}, isAudit ? title : h("b", {}, title), detail && h("small", {}, detail)), h("span.number", {}, figures), isAudit && badge(verdict));

function side(name, title, { verdict, headline, reason, rows, more, warnings }, isAudit) {
  return h(
    `section.card.${name}`,
    { "aria-label": title },
    h("h3", {}, title),
    h("h2", {}, headline, " ", badge(verdict)),
    reason && h("p", {}, sentence(reason)),
    rows.length > 0 && h("ul.draft-rows", {}, rows.map((each) => line(isAudit, each))),
    more > 0 && h("p.draft-scope", {}, t(`${more} more pass.`, `另有 ${more} 个合格型号。`)),
    bullets(t("Notes", "说明"), warnings),
  );
}

function answerOf({ before, after, is_audit: isAudit }) {
  const isSame = before.verdict === after.verdict && JSON.stringify(before.rows) === JSON.stringify(after.rows);
  return [
    h("p.draft-scope", {}, isSame ? t("The pack changes nothing for this duty.", "规则包不改变此工况的结果。") : t("What differs is shaded.", "有差异之处已加底色。")),
    h("div.pair", {}, side("before", t("Without the pack", "不使用规则包"), before, isAudit), side("after", t("With the pack", "使用规则包"), after, isAudit)),
  ];
}

export async function trialOf(pack) {
  const answer = h("div.results.answer");
  let [timer, turn] = [null, 0];

  function expire() {
    clearTimeout(timer);
    turn++;
    answer.classList.add("stale");
  }

  async function judge() {
    const [mine, duty] = [++turn, dutyIn(place().query)];
    const isBlank = Object.keys(duty).every((key) => key === "component");
    const reply = isBlank ? null : await call("draft/trial", { ...pack, duty }).then(({ page }) => page, (error) => error);
    if (mine !== turn) return;
    if (reply?.component) form.use(reply.component);
    const hint = h("p.empty", {}, t("Enter a duty. Name a part to audit it, or leave the part empty to select one.", "请输入工况。填写型号即为审核，留空则为选型。"));
    fill(answer, reply instanceof Error ? problem(reply) : reply ? answerOf(reply) : hint);
    answer.classList.remove("stale");
  }

  const edited = () => (expire(), (timer = setTimeout(() => answer.isConnected && judge(), PAUSE)));
  const form = new DutyForm(await formKnowledge(), { auditing: true, edited, expired: expire });
  await judge();
  return h("div.split", {}, h("div.side", {}, form.node), answer);
}
