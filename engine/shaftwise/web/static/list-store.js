// The lists that this browser keeps, in IndexedDB. Each has a summary, its file, and the steps by which it was corrected.
// They are stored apart, so that a change of filter in one window cannot overwrite corrections made in another.

const SCHEMA = 1;
const STORES = ["summaries", "files", "steps"];
const MOST_UNCORRECTED = 5; // a list with corrections stays until the user removes it
let database = null;

const outcome = (request) => new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }));

async function connect() {
  const request = indexedDB.open("shaftwise", SCHEMA);
  request.onupgradeneeded = () => STORES.forEach((name) => request.result.createObjectStore(name));
  return outcome(request);
}

/** Tells whether the change was kept. It is not where storage is full or switched off. */
async function write(change) {
  try {
    const transaction = (await (database ??= connect())).transaction(STORES, "readwrite");
    change((name) => transaction.objectStore(name));
    transaction.commit();
    return await new Promise((resolve) => Object.assign(transaction, { oncomplete: () => resolve(true), onabort: () => resolve(false) }));
  } catch {
    return false;
  }
}

async function read(name, ask) {
  try {
    return await outcome(ask((await (database ??= connect())).transaction(name).objectStore(name)));
  } catch {
    return undefined;
  }
}

/** `parts` holds what has changed, under the names of the stores. */
export const saveList = (id, parts) => write((store) => Object.entries(parts).forEach(([name, value]) => store(name).put(value, id)));

export const removeList = (id) => write((store) => STORES.forEach((name) => store(name).delete(id)));

/** The latest first. */
export const keptLists = async () => ((await read("summaries", (store) => store.getAll())) ?? []).sort((a, b) => b.used - a.used);

export async function loadList(id) {
  const [summary, bytes, steps] = await Promise.all(STORES.map((name) => read(name, (store) => store.get(id))));
  return summary && bytes ? { summary, bytes, steps } : null;
}

export async function removeOldLists() {
  for (const { id } of (await keptLists()).slice(MOST_UNCORRECTED)) {
    const steps = await read("steps", (store) => store.get(id));
    if (!steps?.done) await removeList(id);
  }
}
