// The button that downloads a calculation sheet, with its format, its annex and its title block.
import { downloadButton, fill, h, t } from "./shared.js";

const FORMATS = { pdf: ["PDF", "pdf"], docx: ["Word", "docx"], html: ["HTML", "html"], markdown: ["Markdown", "md"] };
const STORED = "shaftwise.sheet";

/** What was last chosen in this tab. The title block is the same for every part of a project. */
function recalled() {
  let kept = {};
  try {
    kept = JSON.parse(sessionStorage.getItem(STORED)) ?? {};
  } catch {
    // storage is switched off, or holds something else
  }
  return { format: Object.hasOwn(FORMATS, kept.format) ? kept.format : "pdf", annex: kept.annex === true, project: { ...kept.project } };
}

const choices = recalled();

function remember() {
  try {
    sessionStorage.setItem(STORED, JSON.stringify(choices));
  } catch {
    // then the choices last until the page is closed
  }
}

function withProject({ duty, ...rest }) {
  const filled = Object.entries(choices.project).filter(([, text]) => typeof text === "string" && text.trim());
  return { ...rest, duty: { ...Object.fromEntries(filled.map(([key, text]) => [`project_${key}`, text])), ...duty } };
}

function projectFields() {
  const titles = { name: t("Project", "项目名称"), number: t("Number", "编号"), revision: t("Revision", "版次") };
  return Object.entries(titles).map(([key, title]) =>
    h("label", {}, title, h("input", { type: "text", maxlength: 200, value: choices.project[key] ?? "", oninput: ({ target }) => (choices.project[key] = target.value) })),
  );
}

/** A `body` with a duty gains the title block; a line has its own, and so has a duty from the form. */
export function sheetButton(label, stem, path, body, parameters = {}) {
  // Asked when it is needed, as the button may be made before the form is in the page.
  const lacksTitleBlock = () => body.duty && !body.duty.project && !document.querySelector(".title-block");
  const bodyToSend = body.duty ? () => (lacksTitleBlock() ? withProject(body) : body) : body;
  const options = h("div.sheet-options");
  const formatName = h("summary", { "aria-label": t("Format and title block of the sheet", "计算书的格式与标题栏") });
  const holder = h("span");
  const refresh = () => {
    const { format, annex } = choices;
    const [name, suffix] = FORMATS[format];
    fill(formatName, name);
    fill(holder, downloadButton(label, `${stem}.${suffix}`, path, bodyToSend, { ...parameters, format, annex }));
  };
  const showOptions = () => {
    const formats = Object.entries(FORMATS).map(([value, [name]]) => h("option", { value, selected: value === choices.format }, name));
    fill(
      options,
      h("label", {}, t("Format", "格式"), h("select", { oninput: ({ target }) => (choices.format = target.value) }, formats)),
      lacksTitleBlock() ? projectFields() : [],
      h("label.tick", {}, h("input", { type: "checkbox", checked: choices.annex, oninput: ({ target }) => (choices.annex = target.checked) }), t("Annex with the full trace", "附完整推导")),
    );
  };
  options.addEventListener("input", () => {
    remember();
    for (const button of document.querySelectorAll(".sheet-button")) button.dispatchEvent(new Event("refresh"));
  });
  const menu = h("details", { ontoggle: () => menu.open && showOptions() }, formatName, options);
  holder.addEventListener("click", () => (menu.open = false));
  menu.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !menu.open) return;
    event.preventDefault(); // or the dialog around it would close too
    menu.open = false;
    formatName.focus();
  });
  refresh();
  return h("div.sheet-button", { onrefresh: refresh }, holder, menu);
}
