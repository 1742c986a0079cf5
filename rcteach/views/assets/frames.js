// Shows a slider's next frame at once, from those fetched while the pointer or the focus was on it. See frames.py.
//
// Every frame is the kernel's own, stamped with its series and its sliders' notches. One is shown in place of the
// kernel's latest only if it is of the same series, and is for the very notches that the sliders are on.

const REACH = 12; // notches fetched on each side of a slider
const SPARE = 6; // More are fetched once a side has fewer than this.
const KEPT = 200; // frames
const REST = 80; // ms. A slider that has outrun its frames gets the kernel to itself until it has rested this long.
const WANTING = ".widget-slider:is(:hover, :focus-within, :has(.noUi-active)) .noUi-target";

function stamp(html) {
  const [, series, kernel, notches] = /^<!--((\w+)\.\d+) ([\d,]*)-->/.exec(html) ?? [];
  return { series, kernel, notches };
}

function notchOf({ noUiSlider: slider }, value = slider.get(true)) {
  return Math.round((value - slider.options.range.min) / slider.options.step);
}

class View {
  frames = new Map();

  constructor(page, content) {
    Object.assign(this, { page, content, box: content.closest(".rc-stage").firstElementChild });
    const read = () => Reflect.get(Element.prototype, "innerHTML", content);
    this.begin(read());
    Object.defineProperty(content, "innerHTML", { get: read, set: (html) => this.arrived(html) });
    const watched = { subtree: true, childList: true, attributeFilter: ["aria-valuetext"] };
    new MutationObserver(() => this.moved()).observe(this.box, watched);
  }

  get sliders() {
    return [...this.box.querySelectorAll(".noUi-target")];
  }

  // The frame for where the sliders are, if we have it.
  get ready() {
    return this.frames.get(this.sliders.map((slider) => notchOf(slider)).join());
  }

  begin(html) {
    ({ series: this.series, kernel: this.kernel } = stamp(html));
    this.frames.clear();
    this.keep(html);
  }

  keep(html) {
    const { series, notches } = stamp(html);
    if (!series || series !== this.series) return;
    this.frames.delete(notches);
    this.frames.set(notches, html);
    if (this.frames.size > KEPT) this.frames.delete(this.frames.keys().next().value);
  }

  show(html) {
    if (html !== this.shown) patchWith(this.content, html);
    this.shown = html;
  }

  // The kernel's answer to a move can be behind the slider, and must not then replace a frame that is up to date.
  arrived(html) {
    const { series } = stamp(html);
    if (series && series === this.series) {
      this.keep(html);
      this.show(this.ready ?? html);
    } else {
      this.begin(html);
      this.show(html);
      this.rest();
    }
  }

  moved() {
    const frame = this.ready;
    if (!frame) {
      this.page.holder.release();
      return this.rest();
    }
    this.show(frame);
    requestAnimationFrame(() => setTimeout(() => this.fetch(SPARE)));
  }

  rest() {
    clearTimeout(this.resting);
    this.resting = setTimeout(() => {
      this.resting = null;
      this.fetch(REACH);
    }, REST);
  }

  // The positions within `reach` that have no frame yet, nearest first.
  missing(reach) {
    const sliders = this.sliders;
    const now = sliders.map((slider) => notchOf(slider));
    const positions = [];
    for (let distance = 1; distance <= reach; distance++)
      sliders.forEach((slider, index) => {
        if (!slider.matches(WANTING)) return;
        const last = notchOf(slider, slider.noUiSlider.options.range.max);
        for (const notch of [now[index] + distance, now[index] - distance])
          if (notch >= 0 && notch <= last) positions.push(now.map((each, at) => (at === index ? notch : each)));
      });
    return positions.filter((notches) => !this.frames.has(notches.join()));
  }

  fetch(reach) {
    const { series, page } = this;
    const courier = page.couriers.get(this.kernel);
    if (!courier || this.resting || page.waiting.has(series) || !this.missing(reach).length) return;
    page.waiting.set(series, this);
    courier.send({ series, wanted: this.missing(REACH) });
  }

  received(frames) {
    frames.forEach((html) => this.keep(html));
    if (frames.length) this.fetch(REACH);
  }
}

// What all the kernels of one page share.
function newPage() {
  const page = { couriers: new Map(), waiting: new Map(), holder: new Holder() };
  const views = new WeakMap();
  function notice(event) {
    if (event.type === "click" || event.type === "change") page.holder.release(); // Keeps the messages in order.
    const content = event.target.closest?.(".rc-live")?.querySelector(".rc-view > .widget-html-content");
    if (!content) return;
    if (!views.has(content)) views.set(content, new View(page, content));
    const view = views.get(content);
    if (event.type === "change") view.begin(""); // A menu has changed, and every frame with it.
    else if (event.type === "focusin") view.fetch(REACH);
    else if (event.type === "pointerover" && !event.buttons) view.rest();
  }
  for (const kind of ["pointerover", "pointerdown", "focusin", "keydown", "click", "change"])
    document.addEventListener(kind, notice, true);
  watchReadouts(page);
  return page;
}

export default {
  initialize({ model }) {
    const page = (globalThis.rcteachFrames ??= newPage());
    page.couriers.set(model.get("kernel"), model);
    page.waiting.clear(); // A notebook that was closed and opened again will get no reply to its old requests.
    model.on("msg:custom", ({ series, frames, sliders }) => {
      const view = page.waiting.get(series);
      page.waiting.delete(series);
      view?.received(frames);
      for (const id of sliders) model.widget_manager?.get_model(id).then((slider) => page.holder.watch(slider));
    });
  },
};
