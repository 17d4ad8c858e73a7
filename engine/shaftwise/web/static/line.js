// The Line tab: a drive line is edited on its schematic, and judged again after each edit.
import { isMapping, keep, kept } from "./line-address.js";
import { placeAnswer, wholeAnswer } from "./line-answer.js";
import { partGraph } from "./line-graph.js";
import { chooser, placeForm, showErrors, WHOLE } from "./line-form.js";
import { openButton, startView } from "./line-start.js";
import { badge, call, downloadButton, fill, h, lang, once, place, problem, t } from "./shared.js";
import { sheetButton } from "./sheet.js";

// Of the drawing that the server makes, in pixels.
const CELL = 150;
const MARGINS = 28;
const PAUSE = 900; // in typing, in milliseconds, after which the line is judged again

export async function showLine() {
  const [{ page: forms }, { components }] = await Promise.all([once("line/forms"), once("components")]);
  const draft = kept("line");
  const isLine = Array.isArray(draft?.line) && draft.line.length > 0 && draft.line.every(isMapping);
  return isLine ? new Editor({ ...forms, components }, draft).view : startView(forms.starters, components[0].key);
}

class Editor {
  answer = null;
  asked = 0; // only the answer to the latest request is shown
  columns = 0;
  typingIn = null; // all that is typed into one field is one step for Back

  constructor(known, draft) {
    this.known = known;
    this.draft = draft;
    const at = Number(place().query.get("at"));
    this.at = Number.isInteger(at) && at >= WHOLE && at <= this.machine ? at : 0;
    this.heading = h("h2", { "aria-live": "polite" });
    this.drawing = h("div.drawing", { onfocusin: (event) => this.onPick(event), onclick: (event) => this.onPick(event), onkeydown: (event) => this.onKey(event) });
    this.faults = h("div.stack");
    this.side = h("div.side", { onkeydown: ({ key }) => key === "Escape" && this.cell()?.focus() });
    this.results = h("div.results");
    this.wholeButton = h("button", { type: "button", onclick: () => (this.select(WHOLE), this.focusForm()) }, t("Title block and shared figures", "标题栏和共用参数"));
    const hint = t(
      "Click an element to edit it. Keys: ← → choose, Enter edits, Esc returns, Shift with ← → moves, Delete removes. The browser's Back undoes.",
      "点击元件即可修改。键盘：← → 选择，Enter 编辑，Esc 返回，Shift 加 ← → 移动，Delete 删除。浏览器的“后退”可撤销。",
    );
    const complaint = h("div");
    this.view = h(
      "div.stack.line",
      {},
      h("div.titled", {}, this.heading, this.fileActions(complaint)),
      complaint,
      h("section.card", {}, this.drawing, this.faults, h("div.titled", {}, h("small", {}, hint), this.wholeButton)),
      h("div.split", {}, this.side, this.results),
    );
    this.drawForm();
    new ResizeObserver(() => this.onResize()).observe(this.drawing); // its first call asks for the first answer
  }

  get machine() {
    return this.draft.line.length + 1;
  }

  get element() {
    return this.draft.line[this.at - 1];
  }

  get starter() {
    return this.known.starters.find(({ name }) => name === place().query.get("starter"));
  }

  fileActions(complaint) {
    const body = { line: this.draft };
    const report = (label, name, format) => downloadButton(label, `${name}.${format}`, "line/report", body, { format, starter: this.starter?.name ?? "" });
    return h(
      "div.actions",
      {},
      h("a.button", { href: `#/line?lang=${lang()}` }, t("New line", "新建")),
      openButton(complaint),
      downloadButton(t("Save the line", "保存传动链"), "drive-line.yaml", "line/file", body),
      sheetButton(t("Calculation sheet", "计算书"), "calculation-sheet", "line/report", body, { starter: this.starter?.name ?? "" }),
      report(t("Bill, XLSX", "明细表 XLSX"), "bill-of-materials", "xlsx"),
      report(t("Bill, CSV", "明细表 CSV"), "bill-of-materials", "csv"),
      report(t("Schematic", "简图"), "schematic", "svg"),
    );
  }

  // Editing

  save(isStep) {
    keep({ line: JSON.stringify(this.draft), at: this.at }, isStep);
  }

  select(at) {
    if (at === this.at) return;
    this.at = at;
    this.typingIn = null;
    this.save(false);
    this.drawForm();
    this.drawAnswer();
  }

  /** After a change that the form must show too. */
  changed(at) {
    this.at = at;
    this.typingIn = null;
    this.save(true);
    this.drawForm();
    this.judge();
  }

  add(choice) {
    const [kind, key] = choice.split(":");
    const tags = this.draft.line.map(({ tag }) => tag);
    const letter = key[0].toUpperCase();
    let number = 1;
    while (tags.includes(letter + number)) number++;
    const after = Math.min(this.at, this.draft.line.length);
    this.draft.line.splice(after, 0, kind === "stage" ? { stage: key } : { tag: letter + number, component: key });
    this.changed(after + 1);
    this.focusForm();
  }

  canMove(step) {
    return Boolean(this.element && this.draft.line[this.at - 1 + step]);
  }

  move(step) {
    if (!this.canMove(step)) return;
    this.draft.line.splice(this.at - 1 + step, 0, ...this.draft.line.splice(this.at - 1, 1));
    this.changed(this.at + step);
  }

  remove() {
    if (!this.element || this.draft.line.length === 1) return;
    this.draft.line.splice(this.at - 1, 1);
    this.changed(this.at - 1);
  }

  onPick({ target, type }) {
    const cell = target.closest("[data-place]");
    if (!cell || this.isMovingFocus) return;
    this.select(Math.min(Number(cell.dataset.place), this.machine));
    if (type === "click") this.side.querySelector("h2").scrollIntoView({ block: "nearest" });
  }

  onKey(event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (step && event.shiftKey) this.move(step);
    else if (step) this.select(Math.min(Math.max(this.at + step, 0), this.machine));
    else if (event.key === "Delete") this.remove();
    else if (event.key === "Enter" || event.key === " ") this.focusForm();
    else return;
    event.preventDefault();
  }

  onResize() {
    const columns = Math.max(1, Math.floor((this.drawing.clientWidth - MARGINS) / CELL));
    if (!this.drawing.isConnected || columns === this.columns) return;
    this.columns = columns;
    this.judge();
  }

  // Drawing

  cell() {
    return this.drawing.querySelector(`[data-place="${Math.max(this.at, 0)}"]`);
  }

  focusForm() {
    this.form.querySelector("input, select").focus();
  }

  drawForm() {
    const typing = (key) => {
      this.save(this.typingIn !== key);
      this.typingIn = key;
      this.expire();
      this.timer = setTimeout(() => this.judge(), PAUSE);
    };
    const done = (id) => {
      this.typingIn = null;
      if (id === "key-component") {
        this.drawForm(); // another component has other keys
        document.getElementById(id).focus();
      }
      this.judge();
    };
    this.form = placeForm(this.known, this.draft, this.at, { typing, done });
    fill(this.side, this.form, this.at !== WHOLE && this.layoutActions());
  }

  layoutActions() {
    const button = (id, label, enabled, act) => {
      const onclick = () => {
        act();
        const again = this.side.querySelector(`#${id}:enabled`);
        again ? again.focus() : this.focusForm();
      };
      return h("button", { id, type: "button", disabled: !enabled, onclick }, label);
    };
    const group = (label, kind, listed) => h("optgroup", { label }, listed.map(({ key, title }) => h("option", { value: `${kind}:${key}` }, title)));
    const kinds = [group(t("Parts", "部件"), "component", this.known.components), group(t("Stages", "传动级"), "stage", this.known.terms.stage)];
    const where = this.at === this.machine ? t("New element before it", "在它之前添加") : t("New element after it", "在它之后添加");
    return h(
      "section.card",
      {},
      this.draft.line.length < this.known.most_elements && chooser(where, t("Add element", "添加元件"), kinds, (choice) => this.add(choice)),
      this.element &&
        h(
          "div.actions",
          {},
          button("move-back", t("← Move", "← 前移"), this.canMove(-1), () => this.move(-1)),
          button("move-on", t("Move →", "后移 →"), this.canMove(1), () => this.move(1)),
          button("remove", t("Remove", "删除"), this.draft.line.length > 1, () => this.remove()),
        ),
    );
  }

  /** Dims the answer that is shown, and drops any that is on its way. */
  expire() {
    clearTimeout(this.timer);
    for (const part of [this.heading, this.drawing, this.results]) part.setAttribute("aria-busy", "true");
    return ++this.asked;
  }

  async judge() {
    const mine = this.expire();
    const answer = await call("line/page", { line: this.draft }, { columns: this.columns }).catch((error) => error);
    if (mine !== this.asked) return;
    for (const part of [this.heading, this.drawing, this.results]) part.removeAttribute("aria-busy");
    // Verdicts of the line as it was must not stand beside the line as it is.
    this.answer = answer instanceof Error ? null : answer.page;
    const hadFocus = this.drawing.contains(document.activeElement);
    if (this.answer) {
      fill(this.drawing, new DOMParser().parseFromString(this.answer.svg, "image/svg+xml").documentElement);
      this.drawAnswer(hadFocus);
    } else {
      fill(this.drawing, problem(answer), h("button", { type: "button", onclick: () => this.judge() }, t("Try again", "重试")));
      for (const part of [this.heading, this.faults, this.results]) fill(part);
    }
  }

  drawAnswer(hadFocus = this.drawing.contains(document.activeElement)) {
    const { answer, at } = this;
    this.wholeButton.setAttribute("aria-pressed", at === WHOLE);
    if (!answer) return;
    for (const cell of this.drawing.querySelectorAll("[data-place]")) {
      cell.setAttribute("role", "button");
      cell.setAttribute("tabindex", cell === this.cell() ? 0 : -1);
      cell.setAttribute("aria-pressed", Number(cell.dataset.place) === at);
    }
    if (hadFocus && at !== WHOLE) {
      this.isMovingFocus = true; // the drawing may be of the line before an edit, so this focus is not a choice
      this.cell()?.focus({ preventScroll: true });
      this.isMovingFocus = false;
    }
    const isHere = (error) => (error.place ?? WHOLE) === at;
    const wayTo = (error) =>
      h("p.error", {}, h("button", { type: "button", onclick: () => (this.select(error.place ?? WHOLE), this.focusForm()) }, error.name ?? t("The whole line", "整条传动链")), " ", error.message);
    const nameThePart = (size) => {
      this.element.part = size;
      this.changed(at);
      document.getElementById("key-part").focus();
    };
    fill(this.heading, this.draft.project?.name || t("Drive line", "传动链"), " ", badge(answer.verdict));
    fill(this.faults, answer.errors.filter((error) => !isHere(error)).map(wayTo));
    showErrors(this.form, answer.errors.filter(isHere));
    fill(this.results, placeAnswer(answer.places?.[at], nameThePart), answer.places?.[at]?.part && partGraph(this.draft, at), wholeAnswer(answer, this.starter));
  }
}
