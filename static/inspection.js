// The inspection's readings. They outlive the sheet that they were typed on, each in the unit that it was typed in.
{
  // Save and its like lead to another page of the same job, which alone may take the readings.
  function handedOver() {
    try {
      const { to, readings } = JSON.parse(sessionStorage.getItem("readings"));
      sessionStorage.removeItem("readings");
      return to === performance.getEntriesByType("navigation")[0].name ? readings : {};
    } catch {
      return {}; // there are none, or the browser allows no storage
    }
  }

  // The history keeps them through a reload, and never gives them to another job.
  const readings = { ...handedOver(), ...history.state?.readings };
  const inspection = () => document.querySelector("[data-inspect]");
  const hasReadings = () => Object.keys(readings).length > 0;
  const keep = () => history.replaceState({ readings }, "");
  const unitOf = (box) => (box.name === "part_temp" ? box.form.dataset.degrees : box.form.dataset.unit);

  // A fraction with no unit is in doubt in a metric job, and is the user's to settle.
  function withUnit({ text, unit }) {
    const isBare = !/[a-z"'″”℃℉]/i.test(text) && !(unit === "mm" && /[/⁄¼-¾⅐-⅞]/.test(text));
    return isBare ? `${text.replace(/[\s;°]+$/, "")} ${unit}` : text;
  }

  function restore() {
    const boxes = [...(inspection()?.querySelectorAll("input") ?? [])].filter((box) => readings[box.name]?.text.trim());
    for (const box of boxes) {
      const reading = readings[box.name];
      const text = reading.unit === unitOf(box) ? reading.text : withUnit(reading);
      if (box.value !== text) box.value = text;
    }
    if (boxes.length) inspection().dispatchEvent(new Event("input"));
    return boxes.length > 0;
  }

  // An old "Accept" must never stand beside a new reading, even while the server is out of reach.
  document.addEventListener("input", ({ target: box }) => {
    if (!box.form?.matches("[data-inspect]")) return;
    for (const found of box.form.querySelectorAll(".found")) found.replaceChildren();
    readings[box.name] = { text: box.value, unit: unitOf(box) };
    keep();
  });

  document.addEventListener("htmx:finally:request", (event) => {
    const { sourceElement, response, request } = event.detail.ctx;
    if (!sourceElement.matches("[data-inspect]") || request.signal.aborted || [200, 422].includes(response?.status)) return;
    sourceElement.querySelector("[role=status]").textContent = "No answer from the server. Press Check to try again.";
  });

  // htmx answers a submit in place, and submit() goes past it to the page of the readings alone.
  document.addEventListener("click", ({ target: button }) => {
    if (!button.matches("[data-record]") || button.ariaDisabled) return;
    button.form.target = "_blank";
    button.form.submit();
  });

  document.addEventListener("results", restore);
  document.addEventListener("leaving", ({ detail: to }) => hasReadings() && sessionStorage.setItem("readings", JSON.stringify({ to, readings })));
  window.addEventListener("popstate", () => hasReadings() && keep());
  if (hasReadings()) keep();
  // htmx starts on a timer, and must be there to judge them.
  setTimeout(() => restore() && inspection().closest("details")?.setAttribute("open", ""));
}
