// Comforts for the schedule pages, which all work without it.
const form = document.querySelector("form[data-busy]");
const file = document.getElementById("file");
const sayBusy = (words) => form && (form.querySelector("[role=status]").textContent = words);

// A column shows a unit box only if it has a unit, and the box shows what a bare number will mean.
function showUnits() {
  for (const row of document.querySelectorAll(".mapping tbody tr")) {
    const unit = row.querySelector("input");
    unit.placeholder = row.querySelector("select").selectedOptions[0].dataset[form.units.value || "metric"] ?? "";
    unit.hidden = !unit.placeholder && !unit.value;
  }
}

file?.addEventListener("change", () => {
  const isTooLarge = file.files[0]?.size > Number(file.dataset.largest);
  file.setCustomValidity(isTooLarge ? "The file is larger than 10 MB. Split it, or save only the schedule as CSV." : "");
  file.reportValidity();
});

// The file would win over the cells, so whichever came last is kept.
form?.cells?.addEventListener("input", () => {
  file.value = "";
  file.setCustomValidity("");
});

form?.addEventListener("change", showUnits);
form?.addEventListener("submit", () => sayBusy(form.dataset.busy));
window.addEventListener("pageshow", () => {
  sayBusy("");
  showUnits();
});

// An error is a whole page, and belongs in the window rather than in the progress bar.
document.addEventListener("htmx:after:request", (event) => {
  if (event.detail.ctx.response.status === 200) return;
  event.preventDefault();
  location.reload();
});

document.addEventListener("htmx:finally:request", ({ detail: { ctx } }) => {
  const download = document.querySelector("[data-start-download]");
  download?.removeAttribute("data-start-download");
  download?.click();
  // With no answer, the link is followed instead, so that the browser says what is wrong.
  if (!ctx.response && ctx.sourceElement.matches("a[href]")) location.assign(ctx.sourceElement.href);
});
