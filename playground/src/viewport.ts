import { find } from "./elements.js";

const STEP = 1.4;
const MAX_SCALE = 4;
const MARGIN = 10;
/** In pixels: how far an arrow key moves the diagram, and how much of it always stays in view. */
const KEY_MOVE = 60;
const IN_VIEW = 40;
/** How far the wheel turns for one step, in pixels. */
const WHEEL_STEP = 200;
/** For a wheel that counts lines. */
const PIXELS_PER_LINE = 30;

/** Shows a diagram in a frame, zoomed and moved by buttons, keys, the wheel and dragging. */
export class Viewport {
  readonly #frame: HTMLElement;
  readonly #buttons: HTMLElement[] = [];
  #diagram: SVGElement | undefined;
  #view = { x: 0, y: 0, scale: 1 };
  /** Until the user zooms or moves it, the diagram follows its own size and the frame's. */
  #isFitted = true;

  constructor(frame: HTMLElement) {
    this.#frame = frame;
    const actions: Record<string, () => void> = {
      "+": () => this.#zoom(STEP),
      "=": () => this.#zoom(STEP),
      "-": () => this.#zoom(1 / STEP),
      "0": () => this.fit(),
      ArrowLeft: () => this.#move(KEY_MOVE, 0),
      ArrowRight: () => this.#move(-KEY_MOVE, 0),
      ArrowUp: () => this.#move(0, KEY_MOVE),
      ArrowDown: () => this.#move(0, -KEY_MOVE),
    };
    for (const [selector, key] of Object.entries({ "#zoom-in": "+", "#zoom-out": "-", "#zoom-fit": "0" })) {
      const button = find(selector, HTMLElement);
      button.addEventListener("click", actions[key]!);
      this.#buttons.push(button);
    }
    frame.addEventListener("keydown", (event) => {
      const action = this.#diagram && !event.ctrlKey && !event.metaKey && !event.altKey && actions[event.key];
      if (!action) return;
      event.preventDefault();
      action();
    });
    frame.addEventListener("wheel", (event) => this.#onWheel(event), { passive: false });
    this.#followDrags();
    new ResizeObserver(() => this.#draw()).observe(frame);
  }

  /** Takes a diagram that stands in the frame. Undefined gives the frame back to other content. */
  show(diagram: SVGElement | undefined): void {
    this.#diagram = diagram;
    this.#frame.classList.toggle("viewport", diagram !== undefined);
    for (const button of this.#buttons) button.hidden = !diagram;
    // The content before it may have been scrolled.
    if (diagram) this.#frame.scrollTo(0, 0);
    this.#draw();
  }

  fit(): void {
    this.#isFitted = true;
    this.#draw();
  }

  #onWheel(event: WheelEvent): void {
    if (!this.#diagram) return;
    event.preventDefault();
    const { left, top } = this.#frame.getBoundingClientRect();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    this.#zoom(STEP ** (-pixels / WHEEL_STEP), event.clientX - left, event.clientY - top);
  }

  #followDrags(): void {
    const frame = this.#frame;
    let last: PointerEvent | undefined;
    frame.addEventListener("pointerdown", (event) => {
      if (!this.#diagram || event.button !== 0 || !event.isPrimary) return;
      frame.setPointerCapture(event.pointerId);
      last = event;
    });
    frame.addEventListener("pointermove", (event) => {
      if (last?.pointerId !== event.pointerId || !frame.hasPointerCapture(event.pointerId)) return;
      this.#move(event.clientX - last.clientX, event.clientY - last.clientY);
      last = event;
    });
  }

  /** The point at `x` and `y` of the frame stays where it is. */
  #zoom(factor: number, x = this.#frame.clientWidth / 2, y = this.#frame.clientHeight / 2): void {
    const view = this.#view;
    const scale = clamp(view.scale * factor, this.#fittingScale() / 2, MAX_SCALE);
    const growth = scale / view.scale - 1;
    view.scale = scale;
    this.#move((view.x - x) * growth, (view.y - y) * growth);
  }

  #move(right: number, down: number): void {
    this.#isFitted = false;
    this.#view.x += right;
    this.#view.y += down;
    this.#draw();
  }

  #size(side: "width" | "height"): number {
    return Number(this.#diagram?.getAttribute(side));
  }

  #fittingScale(): number {
    const { clientWidth, clientHeight } = this.#frame;
    const room = (length: number): number => Math.max(length - 2 * MARGIN, 1);
    return Math.min(1, room(clientWidth) / this.#size("width"), room(clientHeight) / this.#size("height"));
  }

  #draw(): void {
    if (!this.#diagram) return;
    const scale = this.#isFitted ? this.#fittingScale() : this.#view.scale;
    const offset = (wanted: number, length: number, room: number): number =>
      this.#isFitted ? (room - length) / 2 : clamp(wanted, IN_VIEW - length, room - IN_VIEW);
    const x = offset(this.#view.x, this.#size("width") * scale, this.#frame.clientWidth);
    const y = offset(this.#view.y, this.#size("height") * scale, this.#frame.clientHeight);
    this.#view = { x, y, scale };
    this.#diagram.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
  }
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
