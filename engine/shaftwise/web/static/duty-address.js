// The duty in the page's address. Parameters that start with _ steer the page, and `project.` leads those of the title block.

export const TITLE_BLOCK = "project.";
export const isTitleBlock = (key) => key.startsWith(TITLE_BLOCK);

/** What each field holds, by its parameter. */
export const fieldsIn = (query) => new Map([...query].filter(([key]) => key !== "lang" && !key.startsWith("_")));

export function dutyIn(query) {
  const fields = [...fieldsIn(query)];
  const project = fields.filter(([key]) => isTitleBlock(key)).map(([key, value]) => [key.slice(TITLE_BLOCK.length), value]);
  const duty = Object.fromEntries(fields.filter(([key]) => !isTitleBlock(key)));
  return project.length ? { ...duty, project: Object.fromEntries(project) } : duty;
}
