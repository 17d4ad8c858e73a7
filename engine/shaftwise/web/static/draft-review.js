// The review of a draft pack. What it lets through comes first.
import { h, lang, row, sentence, t, table } from "./shared.js";

function trialLink({ duty }) {
  const isPlain = Object.values(duty).every((value) => typeof value !== "object");
  return isPlain && h("a", { href: `#/draft?${new URLSearchParams({ ...duty, lang: lang(), _try: 1 })}` }, t("See this duty both ways", "对比查看此工况"));
}

const group = (kind, { title, duties, example }) =>
  h(`li.${kind}`, {}, h("b", {}, title), h("span.count", {}, t(duties === 1 ? "1 duty" : `${duties} duties`, `${duties} 个工况`)), h("p", {}, example.words, " ", trialLink(example)));

const section = (title, items) => items.length > 0 && h("section.card", {}, h("h3", {}, title), h("ul.draft-groups", {}, items));

const fault = ({ place, message }) => h("li.faulty", {}, h("b", {}, place), h("p", {}, message.replaceAll("`", "")));

const lines = (texts) => (texts.length ? texts.map((text) => h("p", {}, text)) : "–");

function change({ number, title, reason, source, place, at_work: isAtWork, before, after }) {
  const notes = [reason, source, place, !isAtWork && t("It moved no duty that was tried.", "所试工况均未受影响。")];
  return row(number, [h("b", {}, title), notes.filter(Boolean).map((note) => h("small", {}, note))], lines(before), lines(after));
}

const approval = ({ words, to_copy: toCopy }) => h("li", {}, h("p", {}, words), toCopy.length > 0 && h("pre", {}, toCopy.join("\n")));

export function reviewOf(review) {
  const moved = (kind) => section(review.page.headings[kind], review[kind].map((each) => group(kind, each)));
  const confirmed = review.confirmed.map(({ title, doubt, reason }) => h("li.loosened", {}, h("b", {}, title), h("p", {}, sentence(doubt)), h("p", {}, reason)));
  const head = [t("No.", "序号"), t("Change", "改动"), t("Before", "改动前"), t("After", "改动后")];
  return [
    moved("loosened"),
    section(t("Problems", "问题"), review.problems.map(fault)),
    section(t("Examples that fail", "未通过的示例"), review.failed_examples.map(fault)),
    moved("picks"),
    moved("stricter"),
    section(t("Doubted, and confirmed by the pack", "存疑但规则包已确认的"), confirmed),
    review.changes.length > 0 && h("section.card", {}, h("h3", {}, t("What changed", "改动内容")), table(head, review.changes.map(change), "draft-changes")),
    h("p.draft-scope", {}, sentence(review.scope)),
    section(t("Approval", "审批"), review.approvals.map(approval)),
  ];
}
