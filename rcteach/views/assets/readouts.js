// Has the kernel read what is typed into a slider's readout. ipywidgets would take "60,000" and "60 ksi" for 60.

const untyped = new WeakMap(); // a readout's text before the typing began

function remark(control, text) {
  control.querySelector(".rc-remark")?.remove();
  const line = Object.assign(document.createElement("div"), { className: "rc-remark", role: "alert", textContent: text });
  if (text) control.append(line);
}

async function sendTyped(page, readout) {
  const control = readout.closest(".rc-control");
  const id = /\brc-slider-(\w+)/.exec(control.className)?.[1];
  const managers = [...page.couriers.values()].map((courier) => courier.widget_manager);
  const manager = managers.findLast((each) => each?.has_model?.(id));
  const [typed, before] = [readout.textContent, untyped.get(readout)];
  untyped.delete(readout);
  if (!manager) return;
  readout.textContent = before; // ipywidgets reads it next, and finds no change.
  const slider = await manager.get_model(id);
  slider.once("msg:custom", (reply) => remark(control, reply.remark));
  setTimeout(() => {
    page.holder.release();
    slider.send({ typed });
  });
}

function watchReadouts(page) {
  function notice(event) {
    const control = event.target.closest?.(".rc-live .rc-control");
    if (!control) return;
    const { target, type } = event;
    if (!target.matches(".widget-readout")) {
      if (type === "pointerdown" || type === "keydown") remark(control, "");
    } else if (type === "beforeinput") {
      if (!untyped.has(target)) untyped.set(target, target.textContent);
    } else if (untyped.has(target) && (type === "blur" || (event.key === "Enter" && !event.isComposing))) {
      sendTyped(page, target);
    }
  }
  for (const kind of ["beforeinput", "keydown", "blur", "pointerdown"]) document.addEventListener(kind, notice, true);
}
