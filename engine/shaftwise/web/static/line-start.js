// How a line begins: from a starter and its few figures, from a file, or from one part.
import { keep, kept } from "./line-address.js";
import { call, fill, go, h, link, place, problem, t } from "./shared.js";

const begin = (draft) => ({ line: JSON.stringify(draft), at: null, figures: null });

/** `complaint` is where a file that cannot be opened is reported. */
export function openButton(complaint) {
  const open = async ({ target }) => {
    const [file] = target.files;
    target.value = ""; // so that the same file can be chosen again
    if (!file) return;
    try {
      const { page: draft } = await call("line/open", file, { name: file.name });
      fill(complaint);
      go({ ...begin(draft), starter: null });
    } catch (error) {
      fill(complaint, problem({ message: `${file.name}${t(": ", "：")}${error.message}` }));
    }
  };
  return h("label.button.open", {}, h("input.hidden", { type: "file", accept: ".yaml,.yml,.json", onchange: open }), t("Open a line file", "打开传动链文件"));
}

function starterForm(starter) {
  const figures = kept("figures") ?? {};
  const complaint = h("div");
  const field = ({ name, title, unit, example, optional }, index) => {
    const oninput = ({ target }) => {
      figures[name] = target.value;
      keep({ figures: JSON.stringify(figures) });
    };
    const input = h("input", { id: `figure-${name}`, value: figures[name], placeholder: t(`such as ${example}`, `如 ${example}`), autocomplete: "off", "data-focus": index === 0, oninput });
    return h("div.field", {}, h("label", { for: input.id }, title, optional && t(" (optional)", "（可不填）")), h("div.entry", {}, input, unit && h("span.unit", {}, unit)));
  };
  const build = async (given) => {
    try {
      go(begin((await call("line/start", { starter: starter.name, figures: given })).page));
    } catch (error) {
      const lacking = starter.figures.find(({ name }) => name === error.key && !given[name]?.trim());
      fill(complaint, problem(lacking ? { message: t(`Give “${lacking.title}”.`, `请填写“${lacking.title}”。`) } : error));
      document.getElementById(`figure-${error.key}`)?.focus();
    }
  };
  const examples = () => Object.fromEntries(starter.figures.map(({ name, example }) => [name, figures[name]?.trim() || example]));
  return h(
    "form.card.question",
    { onsubmit: (event) => (event.preventDefault(), build(figures)) },
    h("h2", {}, starter.title),
    h("p.quiet", {}, starter.note),
    h("div.pair", {}, starter.figures.map(field)),
    complaint,
    h(
      "div.actions",
      {},
      h("button.primary", {}, t("Build the line", "生成传动链")),
      h("button", { type: "button", onclick: () => build(examples()) }, t("Use the examples for what is blank", "未填的项用示例值")),
    ),
  );
}

export function startView(starters, firstComponent) {
  const chosen = starters.find(({ name }) => name === place().query.get("starter"));
  const complaint = h("div");
  const option = (starter) => h("a.button", { href: link({ starter: starter.name, figures: null, line: null }), "aria-current": starter === chosen && "true" }, starter.title);
  const bare = link({ ...begin({ line: [{ component: firstComponent }] }), starter: null });
  return h(
    "div.stack",
    {},
    h("div.titled", {}, h("h2", {}, t("Size and audit a whole drive line", "对整条传动链选型和审核")), openButton(complaint)),
    complaint,
    place().query.has("line") && problem({ message: t("The line in this address is damaged. It may have been cut short.", "地址中的传动链已损坏，可能被截断了。") }),
    h(
      "div.split",
      {},
      h("section.card", {}, h("h3", {}, t("Start from", "从典型方案开始")), h("div.options.starters", {}, starters.map(option), h("a.button", { href: bare }, t("A motor and one part", "电动机加一个部件")))),
      chosen ? starterForm(chosen) : h("div.empty", {}, h("p", {}, t("Pick a layout and give its few main figures. You can then change every element on the schematic.", "选择一种方案并填写几个主要参数，随后可在简图上修改每个元件。"))),
    ),
  );
}
