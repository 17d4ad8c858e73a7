// A text box with a list of suggestions, as the ARIA combobox pattern describes it.
import { fill, h } from "./shared.js";
import { isComposing, onTyped } from "./text-entry.js";

const MOST = 30;

/**
 * Returns the list, to be placed after `box`. `find(words)` promises options, each a `title` and perhaps a `note`.
 * `take(option)` is told of a choice. With `mustChoose`, Enter takes the first; without, the words may stand as typed.
 */
export function suggestions(box, { find, take, mustChoose = false, nothing = "" }) {
  const list = h("ul.suggestions", { id: `${box.id}-list`, role: "listbox", hidden: true, tabindex: -1, onmousedown: (event) => event.preventDefault() });
  let [options, active, asked] = [[], -1, 0];
  const mark = (index) => {
    active = index;
    const items = [...list.querySelectorAll("[role=option]")];
    items.forEach((item, at) => item.setAttribute("aria-selected", at === active));
    items[active] ? box.setAttribute("aria-activedescendant", items[active].id) : box.removeAttribute("aria-activedescendant");
    items[active]?.scrollIntoView({ block: "nearest" });
  };
  const show = (found, message = "") => {
    options = found.slice(0, MOST);
    const item = (option, index) => h("li", { id: `${list.id}-${index}`, role: "option", onclick: () => choose(option) }, option.title, option.note && h("small", {}, option.note));
    fill(list, options.map(item), !options.length && message && h("li.quiet", { role: "status" }, message));
    list.hidden = !list.children.length;
    box.setAttribute("aria-expanded", !list.hidden);
    mark(mustChoose && box.value.trim() ? 0 : -1);
  };
  const close = () => {
    asked++;
    show([]);
  };
  const choose = (option) => {
    close();
    take(option);
  };
  const search = async (words) => {
    const mine = ++asked;
    if (!mustChoose) mark(-1); // what is marked was found for other words
    const found = await find(words).catch(() => []);
    if (mine === asked && document.activeElement === box) show(found, nothing);
  };
  const onKey = (event) => {
    if (isComposing(event)) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && list.hidden) search(box.value.trim());
    else if (step) mark((Math.max(active, step > 0 ? -1 : 0) + step + options.length) % options.length);
    else if (event.key === "Enter" && options[active]) choose(options[active]);
    else if (event.key === "Escape" && !list.hidden) close();
    else return;
    event.preventDefault();
  };
  for (const [name, value] of Object.entries({ role: "combobox", "aria-autocomplete": "list", "aria-controls": list.id, "aria-expanded": false })) box.setAttribute(name, value);
  onTyped(box, () => (box.value.trim() || mustChoose ? search(box.value.trim()) : close()));
  box.addEventListener("keydown", onKey);
  box.addEventListener("blur", close);
  if (mustChoose) box.addEventListener("click", () => search(box.value.trim()));
  return list;
}
