// The address holds the line that is being edited, so a reload loses nothing and Back undoes an edit.
import { lang, link, place } from "./shared.js";

const LAST = "shaftwise.line";

/** Changes the address without drawing the view again. `isStep` makes it a step that Back can undo. */
export function keep(changes, isStep) {
  history[isStep ? "pushState" : "replaceState"](null, "", link(changes));
  dispatchEvent(new Event("addressedit"));
}

/** A parameter that holds a JSON object; null if it is absent or damaged. */
export function kept(name) {
  try {
    const value = JSON.parse(place().query.get(name));
    return isMapping(value) ? value : null;
  } catch {
    return null;
  }
}

export const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** The tab's link. A look at another tab must not lose the line, even across a reload. */
export function lineLink() {
  let query = place().view === "line" ? place().query : new URLSearchParams();
  try {
    if (query.has("line")) sessionStorage.setItem(LAST, query);
    else query = new URLSearchParams(sessionStorage.getItem(LAST) ?? "");
  } catch {
    // The browser allows no storage. Back still finds the line.
  }
  query.set("lang", lang());
  return `#/line?${query}`;
}
