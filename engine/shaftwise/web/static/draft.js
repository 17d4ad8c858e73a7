// Trying a draft pack. The workbook lives in this module alone, and goes to the server with each request.
import { reviewOf } from "./draft-review.js";
import { trialOf } from "./draft-trial.js";
import { call, downloadButton, fill, h, lang, link, place, problem, t } from "./shared.js";

const MOST_BYTES = 3.5 * 2 ** 20; // as text it grows by a third, and must still fit an upload

let draft = null; // { pack: { name, content }, reviews: Map }

function asBase64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = () => reject(new Error(t("The file cannot be read. Choose it again.", "无法读取文件，请重新选择。")));
    reader.readAsDataURL(file);
  });
}

async function packOf(file) {
  if (file.size > MOST_BYTES) throw new Error(t("A pack may have 3.5 MB at most here; use `shaftwise rules review`.", "网页试用的规则包最大 3.5 MB；更大的请用 `shaftwise rules review`。"));
  return { name: file.name, content: await asBase64(file) };
}

function chooser(take) {
  const onchange = ({ target }) => target.files[0] && take(target.files[0]);
  return h("input.hidden", { type: "file", accept: ".xlsx,.xlsm,.xlsb,.xls,.ods", onchange });
}

function invitation(take, error) {
  const over = (isOver) => (event) => (event.preventDefault(), event.currentTarget.classList.toggle("over", isOver));
  const ondrop = (event) => (over(false)(event), event.dataTransfer.files[0] && take(event.dataTransfer.files[0]));
  return h(
    "section.card.draft-start",
    {},
    h("h2", {}, t("Try a draft pack", "试用规则包草稿")),
    h("p", {}, t("A pack is a workbook of your own factors, bans, machines, stock and corrections. See what it would change before anyone relies on it.", "规则包是一份工作簿，写有本单位的系数、禁用规定、工作机、库存和更正。正式使用前，可先在此查看它会改变什么。")),
    h("label.drop", { ondragover: over(true), ondragleave: over(false), ondrop }, h("b", {}, t("Drop the workbook here, or choose it", "把工作簿拖到此处，或点击选择")), h("span", {}, t("Only you see its effect. It is not saved, and the other tabs do not use it.", "只有您能看到它的效果。文件不会被保存，其他页签也不会使用它。")), chooser(take)),
    error && problem(error),
    h("div.actions", {}, downloadButton(t("A workbook to fill in", "空白规则包工作簿"), "pack.xlsx", "draft/template")),
  );
}

function save(html, name) {
  const href = URL.createObjectURL(new Blob([html], { type: "text/html" }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

async function opened(review, take, forget) {
  const loads = review.fingerprints !== null;
  const isTrying = loads && place().query.has("_try");
  const tab = (title, isCurrent, to) => h("a.chip", { href: link({ _try: to }), "aria-current": isCurrent && "page" }, title);
  return [
    h(
      "div.titled",
      {},
      h("h2", {}, review.page.title),
      h(
        "div.actions",
        {},
        h("button", { type: "button", onclick: () => save(review.page.html, "review.html") }, "↓ ", t("The page to sign", "评审签字页")),
        h("label.button", {}, t("Choose another file", "重新选择文件"), chooser(take)),
        h("button", { type: "button", onclick: forget }, t("Forget it", "移除")),
      ),
    ),
    h(`p.draft-summary.${review.outcome}`, { role: "status" }, review.summary),
    loads && h("div.chips.draft-tabs", {}, tab(t("Review", "评审"), !isTrying, null), tab(t("Try a duty", "试算工况"), isTrying, 1)),
    isTrying ? await trialOf(draft.pack) : reviewOf(review),
  ];
}

export async function showDraft() {
  const view = h("div.stack.draft");
  const forget = () => ((draft = null), fill(view, invitation(take)));

  async function show() {
    const [mine, language] = [draft, lang()];
    if (!mine.reviews.has(language)) {
      fill(view, h("p.empty", { role: "status", "aria-busy": "true" }, t(`Reviewing ${mine.pack.name}. This may take a minute.`, `正在评审 ${mine.pack.name}，可能需要一分钟。`)));
      mine.reviews.set(language, await call("draft/review", mine.pack));
    }
    if (draft === mine && lang() === language) fill(view, await opened(mine.reviews.get(language), take, forget));
  }

  const refuse = (error) => ((draft = null), fill(view, invitation(take, error)));

  async function take(file) {
    try {
      draft = { pack: await packOf(file), reviews: new Map() };
      await show();
    } catch (error) {
      refuse(error);
    }
  }

  if (!draft) forget();
  else if (draft.reviews.has(lang())) await show();
  else show().catch(refuse);
  return view;
}
