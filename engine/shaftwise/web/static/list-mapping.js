// The user's corrections, in the shape of the command's mapping file. The browser remembers them.
import { call } from "./shared.js";

const STORED_AS = "shaftwise.mapping";
const SECTIONS = ["columns", "machines"];
// Maps, since a heading may be any text.
let corrections = stored();
let isStored = true;

function stored() {
  let saved = null;
  try {
    saved = JSON.parse(localStorage.getItem(STORED_AS));
  } catch {
    // Storage is switched off, or what it holds is damaged.
  }
  const sound = (section, isSound) => new Map(Object.entries(saved?.[section] ?? {}).filter(([, value]) => isSound(value)));
  return { columns: sound("columns", (choice) => choice?.key), machines: sound("machines", (name) => typeof name === "string") };
}

const asJson = () => JSON.stringify({ schema: 1, ...Object.fromEntries(SECTIONS.map((section) => [section, Object.fromEntries(corrections[section])])) });

/** Starts from what is stored, since another tab may have added to it. */
function change(edit) {
  if (isStored) corrections = stored();
  edit();
  try {
    count() ? localStorage.setItem(STORED_AS, asJson()) : localStorage.removeItem(STORED_AS);
    isStored = true;
  } catch {
    isStored = false;
  }
}

/** Of two spellings of one name, the server takes the later. */
function putLast(section, name, value) {
  corrections[section].delete(name);
  corrections[section].set(name, value);
}

export const count = () => corrections.columns.size + corrections.machines.size;
export const isRemembered = () => isStored;
export const entries = (section) => [...corrections[section]];
export const correction = (section, name) => corrections[section].get(name);
export const undo = (section, name) => change(() => corrections[section].delete(name));
export const forget = () => change(() => SECTIONS.forEach((section) => corrections[section].clear()));

export const correct = (section, name, value, earlierName) =>
  change(() => {
    corrections[section].delete(earlierName);
    putLast(section, name, value);
  });

/** Adds the lines of a mapping file, once the server has checked them. */
export async function load(file) {
  const form = new FormData();
  form.set("mapping", file);
  const loaded = await call("audit/mapping", form);
  change(() => SECTIONS.forEach((section) => Object.entries(loaded[section]).forEach(([name, value]) => putLast(section, name, value))));
}

/** The body of a request: the corrections, and the list if one is given. */
export function withMapping(list) {
  const form = new FormData();
  if (list) form.set("file", list);
  form.set("mapping", new File([asJson()], "mapping.json"));
  return form;
}
