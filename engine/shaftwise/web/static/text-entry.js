// How text is entered in every tab.

const isTextBox = (element) => element instanceof HTMLInputElement && ["text", "search"].includes(element.type);

/** An input method's own keys, such as the Enter that accepts a word. Safari tells them only by this code. */
export const isComposing = (event) => event.isComposing || event.keyCode === 229;

/** A field selects its text when it is opened, so that typing replaces the figure. A second click places the caret. */
export function selectTextOnEntry() {
  let [leftWithWindow, entering] = [null, null];
  addEventListener("focusout", ({ target }) => (leftWithWindow = target === document.activeElement ? target : null));
  addEventListener("focusin", ({ target }) => isTextBox(target) && target !== leftWithWindow && target.select());
  // A click sets the caret after the focus has come. A drag keeps what it selected.
  addEventListener("mousedown", ({ target }) => (entering = target !== document.activeElement ? target : null));
  addEventListener("click", ({ target }) => target === entering && isTextBox(target) && target.selectionStart === target.selectionEnd && target.select());
}

/** Tells `changed()` of each finished edit. The letters from which an input method is making a word are none. */
export function onTyped(box, changed) {
  box.addEventListener("input", (event) => event.isComposing || changed());
  box.addEventListener("compositionend", changed);
}
