// The corrected cells of one list, as steps that can be undone. A step is a list of [sheet, row, column, text].
// A text of null gives a cell back the file's own.

const nameOf = (sheet, row, column) => `${row},${column},${sheet}`;

export class Edits {
  constructor({ steps = [], done = 0 } = {}) {
    Object.assign(this, { steps, done });
    this.replay();
  }

  replay() {
    this.cells = new Map();
    for (const cell of this.steps.slice(0, this.done).flat()) {
      const [sheet, row, column, text] = cell;
      text === null ? this.cells.delete(nameOf(sheet, row, column)) : this.cells.set(nameOf(sheet, row, column), cell);
    }
  }

  /** undefined for a cell that is as the file has it. */
  text(sheet, row, column) {
    return this.cells.get(nameOf(sheet, row, column))?.[3];
  }

  get all() {
    return [...this.cells.values()];
  }

  get stored() {
    return { steps: this.steps, done: this.done };
  }

  /** Each of these gives the step that it made or took back, or nothing if there was none. */
  make(cells) {
    const step = cells.filter(([sheet, row, column, text]) => (this.text(sheet, row, column) ?? null) !== text);
    if (!step.length) return null;
    this.steps = [...this.steps.slice(0, this.done), step];
    return this.redo();
  }

  undo() {
    if (!this.done) return null;
    this.done--;
    this.replay();
    return this.steps[this.done];
  }

  redo() {
    if (this.done === this.steps.length) return null;
    this.done++;
    this.replay();
    return this.steps[this.done - 1];
  }
}
