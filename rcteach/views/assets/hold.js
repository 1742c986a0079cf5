// Tells the kernel of a slider's move only once the slider rests, so long as the page has the frames to show for it.
// The kernel and the server then leave the processor to the browser while it paints, and skip the notches passed.

const HOLD = 60; // ms

class Holder {
  #models = new WeakSet();

  // ipywidgets calls save_changes after each move.
  watch(model) {
    if (this.#models.has(model)) return;
    this.#models.add(model);
    const save = model.save_changes.bind(model);
    model.save_changes = (callbacks) => {
      if (this.held?.model !== model) this.release();
      clearTimeout(this.timer);
      this.held = { model, save: () => save(callbacks) };
      this.timer = setTimeout(() => this.release(), HOLD);
      // The echo of a move still on its way would put a held slider back. ipywidgets holds this one itself, and safely.
      if (model._pending_msgs !== 0) this.release();
    };
  }

  release() {
    const { held } = this;
    this.held = null;
    held?.save();
  }
}
