import { showAudit } from "./audit.js";
import { showCatalog } from "./browse.js";
import { showDetail } from "./detail.js";
import { showDraft } from "./draft.js";
import { showLine } from "./line.js";
import { lineLink } from "./line-address.js";
import { showRules } from "./rules.js";
import { showSelect } from "./select.js";
import { fill, h, lang, link, linkFields, place, problem, t } from "./shared.js";
import { selectTextOnEntry } from "./text-entry.js";

const views = { select: showSelect, audit: showAudit, line: showLine, catalog: showCatalog, rules: showRules, draft: showDraft };
const main = document.querySelector("main");
let drawn = null;
let turn = 0;

function drawFrame() {
  const titles = { select: t("Select", "选型"), audit: t("Audit", "审核"), line: t("Line", "传动链"), catalog: t("Catalogue", "目录"), rules: t("Rules", "规则"), draft: t("Pack", "规则包") };
  document.documentElement.lang = t("en", "zh-CN");
  document.title = `Shaftwise · ${titles[place().view] ?? ""}`;
  fill(
    document.querySelector("header"),
    h("a.brand", { href: `#/select?lang=${lang()}` }, h("img", { src: "static/icon.svg", alt: "" }), h("h1", {}, "Shaftwise")),
    h(
      "nav",
      {},
      Object.entries(titles).map(([view, title]) =>
        h("a", { href: { select: linkBack, audit: linkBack, line: lineLink }[view]?.(view) ?? `#/${view}?lang=${lang()}`, "aria-current": view === place().view && "page" }, title),
      ),
    ),
    h("a.language", { href: link({ lang: t("zh", "en") }), lang: t("zh-CN", "en") }, t("中文", "English")),
  );
  fill(
    document.querySelector("footer"),
    t(
      "Catalogue figures were read from OCR text and not checked against the standards. Confirm them before ordering. ",
      "目录数据读自 OCR 文本，未与标准原文核对，订货前请核实。",
    ),
    h("a", { href: "openapi.json" }, "JSON API"),
  );
}

/** The address, but for the dialog that lies over the view. */
function shown() {
  const { view, query } = place();
  query.delete("_open");
  return `${view}?${query}`;
}

const lastQueries = new Map();

/** A look at another tab must not lose the duty, even across a reload. */
function linkBack(view) {
  if (place().view === view) lastQueries.set(view, place().query.toString());
  try {
    if (lastQueries.has(view)) sessionStorage.setItem(`shaftwise.${view}`, lastQueries.get(view));
    else lastQueries.set(view, sessionStorage.getItem(`shaftwise.${view}`) ?? "");
  } catch {
    // The browser allows no storage. Back still finds the duty.
  }
  const query = new URLSearchParams(lastQueries.get(view));
  query.set("lang", lang());
  query.delete("_open");
  return `#/${view}?${query}`;
}

async function draw() {
  const mine = ++turn;
  const { view } = place();
  drawFrame();
  if (drawn !== shown()) {
    drawn = null;
    main.setAttribute("aria-busy", "true");
    linkFields(null);
    const content = await (Object.hasOwn(views, view) ? views[view] : showSelect)().catch(problem);
    if (mine !== turn) return;
    drawn = shown(); // the view may have added to the address
    fill(main, content);
    main.querySelector("[data-focus]")?.focus();
  }
  main.removeAttribute("aria-busy");
  await showDetail(() => mine === turn);
}

// A view that has changed the address itself is already up to date.
addEventListener("addressedit", () => {
  if (drawn !== null) drawn = shown();
  drawFrame();
});
addEventListener("hashchange", draw);
selectTextOnEntry();
draw();
