// The job form. htmx replaces the results only, so focus and the caret are never disturbed.
const form = document.getElementById("job");
const announce = document.getElementById("announce");
const control = (name) => form.elements.namedItem(name);
const recalculate = () => form.dispatchEvent(new Event("retry"));

function showWhatApplies() {
  for (const field of form.querySelectorAll("[data-when]")) {
    const conditions = Object.entries(JSON.parse(field.dataset.when));
    const applies = conditions.every(([name, allowed]) => allowed.includes(control(name)?.value ?? ""));
    field.hidden = !applies && !field.querySelector(".error");
  }
}

function unfold(element) {
  element.closest("details")?.setAttribute("open", "");
}

function showFeedback() {
  const feedback = document.getElementById("live-feedback");
  for (const slot of form.querySelectorAll(".said")) {
    const name = slot.id.replace(/-said$/, "");
    const said = feedback.content.querySelector(`[data-for="${name}"]`);
    const isWrong = Boolean(said?.querySelector(".error, .needed"));
    // An unchanged message is left alone, in case one of its buttons has the focus.
    if (slot.textContent !== (said?.textContent ?? "")) slot.replaceChildren(...(said?.childNodes ?? []));
    control(name).setAttribute("aria-invalid", isWrong);
    if (isWrong) unfold(slot);
  }
  for (const { dataset, value } of feedback.content.querySelectorAll("data")) {
    if (control(dataset.name)?.value === dataset.before) control(dataset.name).value = value;
  }
  control("_units").value = feedback.dataset.units;
}

function announceResults() {
  const { announce: words, detail, verdict } = document.querySelector("#results [data-announce]")?.dataset ?? {};
  const shown = words || "See the results";
  // The dock has room for a word. A screen reader hears the reason too.
  const heard = Object.assign(document.createElement("span"), { className: "unseen", textContent: detail ? `. ${detail}` : "" });
  if (announce.textContent !== shown + heard.textContent) announce.replaceChildren(shown, heard);
  announce.className = `announce ${verdict ? `status ${verdict}` : ""}`;
}

// The server writes the old unit into whatever was typed before a switch, so it must know what that was.
function rememberBeforeSwitch() {
  const typed = [...new FormData(form)].filter(([name, text]) => text && name !== "comments" && !name.startsWith("_"));
  control("_was").value = new URLSearchParams(typed);
}

form.addEventListener("input", (event) => {
  showWhatApplies();
  if (event.target.name !== "units") return;
  rememberBeforeSwitch();
  recalculate();
});

form.addEventListener("submit", (event) => {
  if (!window.htmx || !event.submitter?.matches("[data-calculate]")) return;
  event.preventDefault();
  recalculate();
});

document.addEventListener("click", (event) => {
  const link = event.target.closest("[data-fill], [data-field]");
  const field = link && control(link.dataset.fill ?? link.hash.slice(1));
  if (!field || !window.htmx) return;
  event.preventDefault();
  unfold(field);
  field.focus();
  if (!link.dataset.fill) return;
  field.value = link.dataset.text;
  recalculate();
});

document.addEventListener("results", () => {
  showFeedback();
  showWhatApplies();
  announceResults();
});
// Without scripts the browser must keep what was typed, for Back after a failed save. With them the address keeps it.
form.autocomplete = "off";
control("_was").value = "";
showWhatApplies();
announceResults();
