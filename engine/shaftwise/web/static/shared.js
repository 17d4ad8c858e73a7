// The address is the only state, so every view can be shared, reloaded and gone back to.

export function place() {
  const [view, query = ""] = location.hash.replace(/^#\/?/, "").split(/\?(.*)/s);
  return { view: view || "select", query: new URLSearchParams(query) };
}

export function lang() {
  const asked = place().query.get("lang") ?? navigator.language;
  return asked.startsWith("zh") ? "zh" : "en";
}

export const t = (en, zh) => (lang() === "zh" ? zh : en);

/** The address with some parameters changed; null removes one. Another view starts afresh. */
export function link(changes, view = place().view) {
  const query = view === place().view ? place().query : new URLSearchParams({ lang: lang() });
  for (const [key, value] of Object.entries(changes)) value === null ? query.delete(key) : query.set(key, value);
  return `#/${view}?${query}`;
}

export function go(changes) {
  location.hash = link(changes);
}

/** Builds an element. Text always becomes a text node, never markup. */
export function h(name, attributes, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = tag.startsWith("svg:")
    ? document.createElementNS("http://www.w3.org/2000/svg", tag.slice(4))
    : document.createElement(tag);
  element.classList.add(...classes.filter(Boolean));
  for (const [key, value] of Object.entries(attributes ?? {})) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(key, value === true ? "" : value);
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child !== false && child != null && child !== ""));
  return element;
}

async function request(path, body, parameters) {
  const isFile = body instanceof Blob;
  const isForm = body instanceof FormData; // the browser writes its type, with the boundary
  const options = body && {
    method: "POST",
    body: isFile || isForm ? body : JSON.stringify(body),
    headers: isForm ? {} : { "Content-Type": isFile ? "application/octet-stream" : "application/json" },
  };
  const response = await fetch(`api/v1/${path}?${new URLSearchParams({ lang: lang(), ...parameters })}`, options).catch(() => {
    throw new Error(t("The server does not answer. Is `shaftwise serve` still running?", "服务器没有响应，`shaftwise serve` 是否仍在运行？"));
  });
  if (response.ok) return response;
  const { error, key, page } = await response.json().catch(() => ({}));
  throw Object.assign(new Error(page?.message ?? error ?? response.statusText), { key, page });
}

export const call = async (path, body, parameters) => (await request(path, body, parameters)).json();

/** An answer that comes as lines of JSON. Leaving the loop breaks it off. */
export async function* callForLines(path, body, parameters) {
  const reader = (await request(path, body, parameters)).body.pipeThrough(new TextDecoderStream()).getReader();
  try {
    for (let rest = "", piece; !(piece = await reader.read()).done; ) {
      const lines = (rest + piece.value).split("\n");
      rest = lines.pop();
      yield* lines.map((line) => JSON.parse(line));
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}

const remembered = new Map();

/** For answers that cannot change while the server runs. */
export async function once(path, parameters) {
  const key = JSON.stringify([lang(), path, parameters]);
  if (!remembered.has(key)) remembered.set(key, await call(path, undefined, parameters));
  return remembered.get(key);
}

/** `body` may be a function that gives it when the button is pressed. */
export function downloadButton(label, filename, path, body, parameters) {
  const save = async ({ currentTarget: button }) => {
    button.setAttribute("aria-busy", "true");
    try {
      const href = URL.createObjectURL(await (await request(path, typeof body === "function" ? body() : body, parameters)).blob());
      h("a", { href, download: filename }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60000);
    } catch (error) {
      button.after(problem(error));
    }
    button.removeAttribute("aria-busy");
  };
  return h("button", { type: "button", onclick: save }, "↓ ", label);
}

export const problem = (error) => h("p.error", { role: "alert" }, error.message);

let fields = null;

/** Tells which inputs the view can open, and how. Messages then link to them. null ends that. */
export function linkFields(inputs, open) {
  fields = inputs && { inputs, open };
}

/** A link that opens an input's field; or the bare label, where this view has no such field. */
export function fieldLink(key, label) {
  const view = fields;
  if (!view?.inputs.some((input) => input.key === key)) return label;
  const onclick = (event) => {
    event.preventDefault();
    document.querySelector("dialog").close();
    view.open(key);
  };
  return h("a.to-field", { href: link({ _edit: key, _open: null }), onclick }, label);
}

/** The server names an input by its title in quotation marks, perhaps with a value after a colon. */
function quotedField(piece) {
  const named = (title) => piece === `“${title}”` || piece.startsWith(`“${title}${t(": ", "：")}`);
  const input = piece.startsWith("“") && fields?.inputs.find(({ title }) => named(title));
  return input ? fieldLink(input.key, piece) : piece;
}

/** A message in which each input that is named links to its field. */
export const withLinks = (text) => text.split(/(“[^“”]*”)/).map(quotedField);

/** About how wide a cell must be to hold the text. */
export const pixels = (text) => [...text].reduce((sum, letter) => sum + (letter > "\u2e7f" ? 14 : 8.4), 18);

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** A message with a capital and its links, and with any `command` set as code. */
export const sentence = (text) => capital(text).split("`").flatMap((piece, index) => (index % 2 ? h("code", {}, piece) : withLinks(piece)));

const joined = (things, separator) => things.map((thing, index) => [index > 0 && separator, thing]);

/** A note is a text; a `text` with the `key` of its field; or a `lead` and its `parts`. */
function note(given, isFirst) {
  const { text, key, lead, parts } = typeof given === "string" ? { text: given } : given;
  const cased = (words) => (isFirst ? capital(words) : words);
  if (parts) return [cased(lead), joined(parts.map((part) => note(part, false)), t(", ", "、"))];
  return key ? fieldLink(key, cased(text)) : withLinks(cased(text));
}

export function badge(verdict) {
  const words = {
    pass: t("✓ Pass", "✓ 合格"),
    pass_with_findings: t("⚠ Pass, with findings", "⚠ 合格，但有问题"),
    fail: t("✗ Fail", "✗ 不合格"),
    undetermined: t("? Undetermined", "? 无法判定"),
    unreadable: t("Unreadable", "无法读取"),
    left_out: t("Left out", "已排除"),
  };
  return h(`span.badge.${verdict}`, {}, words[verdict]);
}

/** How much of a limit is used. The tick is the limit. */
export function bar(check) {
  if (check?.usage == null) return null;
  const used = h(`i.${check.verdict}`);
  used.style.width = `${Math.min(check.usage / 1.25, 1) * 100}%`;
  const label = t(`${Math.round(check.usage * 100)} % of the limit`, `占许用值的 ${Math.round(check.usage * 100)} %`);
  return h("span.bar", { role: "img", "aria-label": label, title: label }, used);
}

export const table = (head, rows, kind = "") =>
  h(
    "div.scroll",
    { tabindex: 0 },
    h(`table.${kind}`, {}, h("thead", {}, h("tr", {}, head.map((cell) => h("th", { scope: "col" }, cell)))), h("tbody", {}, rows)),
  );

export const row = (...cells) => h("tr", {}, cells.map((cell) => (cell?.tagName === "TD" ? cell : h("td", {}, cell))));

export const inline = (heading, texts) =>
  texts.length > 0 && h("section.notes", {}, h("h3", {}, heading), h("p", {}, joined(texts.map((each, index) => note(each, index === 0)), t("; ", "；"))));

export const bullets = (heading, texts) =>
  texts.length > 0 && h("section.notes", {}, h("h3", {}, heading), h("ul", {}, texts.map((text) => h("li", {}, sentence(text)))));

/** The unit beside a box. A count reads as `6 /h`, which `6 1/h` does not. */
export const unitBeside = (unit) => unit && h("span.unit", {}, { "1/h": t("/h", "次/h"), "1/d": t("/d", "次/d") }[unit] ?? unit);
