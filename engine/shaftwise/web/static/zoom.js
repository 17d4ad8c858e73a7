// Zoom and pan for the drawings of one graph. They share a scale. Each pans by scrolling, as a finger does by itself.
import { h, t } from "./shared.js";

const LARGEST = 3;
const STEP = 1.25;
const KEY_PAN = 60; // pixels
const LEAST_DRAG = 4; // pixels; less is a click

export class Zoom {
  scale = 1;
  viewports = [];

  constructor() {
    const button = (label, words, to) => h("button", { type: "button", "aria-label": words, title: words, onclick: () => this.set(to()) }, label);
    this.reset = button("100 %", t("Full size", "原始大小"), () => 1);
    this.controls = h("div.actions.zoom", {}, button("−", t("Zoom out", "缩小"), () => this.scale / STEP), this.reset, button("+", t("Zoom in", "放大"), () => this.scale * STEP));
  }

  viewport(svg) {
    const viewport = h("div.viewport", { tabindex: 0, role: "group", "aria-label": svg.getAttribute("aria-label"), onkeydown: (event) => this.onKey(event, viewport) }, svg);
    viewport.addEventListener("wheel", (event) => this.onWheel(event, viewport), { passive: false });
    this.followPinch(viewport);
    followDrag(viewport);
    this.viewports.push(viewport);
    this.resize(svg);
    return viewport;
  }

  /** Zooming out stops where every drawing fits, so text is never smaller than the screen makes it. */
  set(wanted, held, point) {
    this.viewports = this.viewports.filter((viewport) => viewport.isConnected);
    const fitting = this.viewports.map((viewport) => viewport.clientWidth / viewport.firstChild.viewBox.baseVal.width);
    const scale = Math.min(Math.max(wanted, Math.min(1, ...fitting)), LARGEST);
    const growth = scale / this.scale;
    const top = held?.getBoundingClientRect().top;
    this.scale = scale;
    this.reset.textContent = `${Math.round(scale * 100)} %`;
    for (const viewport of this.viewports) {
      const frame = viewport.getBoundingClientRect();
      const [x, y] = viewport === held && point ? [point.x - frame.left, point.y - frame.top] : [0, 0];
      const [left, above] = [(viewport.scrollLeft + x) * growth - x, (viewport.scrollTop + y) * growth - y];
      this.resize(viewport.firstChild);
      viewport.scrollTo(left, above);
    }
    // The drawings above it have grown too.
    if (held) (held.closest("dialog") ?? document.scrollingElement).scrollBy(0, held.getBoundingClientRect().top - top);
  }

  resize(svg) {
    const { width, height } = svg.viewBox.baseVal;
    svg.setAttribute("width", width * this.scale);
    svg.setAttribute("height", height * this.scale);
  }

  onKey(event, viewport) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const scale = { "+": this.scale * STEP, "=": this.scale * STEP, "-": this.scale / STEP, 0: 1 }[event.key];
    const across = { ArrowLeft: -KEY_PAN, ArrowRight: KEY_PAN }[event.key];
    if (scale) this.set(scale, viewport);
    else if (across) viewport.scrollBy(across, 0);
    else return; // up and down are left to the browser, which goes on to scroll the page
    event.preventDefault();
  }

  /** The plain wheel scrolls the page. A touchpad's pinch arrives as the wheel with Ctrl. */
  onWheel(event, viewport) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const turn = Math.max(-1, Math.min(1, -event.deltaY / 50));
    this.set(this.scale * STEP ** turn, viewport, { x: event.clientX, y: event.clientY });
  }

  followPinch(viewport) {
    const spread = ([a, b]) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    let scalePerPixel = null;
    const onStart = ({ touches }) => (scalePerPixel = touches.length === 2 ? this.scale / spread(touches) : null);
    const onMove = (event) => {
      if (event.touches.length !== 2 || !scalePerPixel) return;
      if (event.cancelable) event.preventDefault();
      const [a, b] = event.touches;
      this.set(scalePerPixel * spread(event.touches), viewport, { x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2 });
    };
    viewport.addEventListener("touchstart", onStart, { passive: true });
    viewport.addEventListener("touchmove", onMove, { passive: false });
  }
}

function followDrag(viewport) {
  let start = null;
  viewport.addEventListener("pointerdown", (event) => {
    const isOnTheDrawing = event.pointerType === "mouse" && event.button === 0 && event.target !== viewport;
    start = isOnTheDrawing ? { x: event.clientX, y: event.clientY, left: viewport.scrollLeft, top: viewport.scrollTop } : null;
  });
  viewport.addEventListener("pointermove", (event) => {
    if (!start || !event.buttons) return;
    const [across, down] = [event.clientX - start.x, event.clientY - start.y];
    if (Math.hypot(across, down) > LEAST_DRAG) viewport.setPointerCapture(event.pointerId); // so that it ends in no click on a box
    viewport.scrollTo(start.left - across, start.top - down);
  });
  viewport.addEventListener("pointerup", () => (start = null));
}
