// What every page shares: printing, the address of a live form, and a lost connection. All works without it.
const connection = document.getElementById("connection");
document.documentElement.classList.add("scripted");

function showConnection(isLost) {
  connection.hidden = !isLost;
  document.body.classList.toggle("stale", isLost);
}

function retry() {
  document.querySelector("[data-live]")?.dispatchEvent(new Event("retry"));
}

const isLive = (event) => event.detail.ctx?.sourceElement?.matches("[data-live]");

document.addEventListener("click", (event) => {
  if (event.target.closest("[data-print]")) window.print();
  if (event.target.closest("[data-retry]")) retry();
});
window.addEventListener("online", () => connection.hidden || retry());

document.addEventListener("htmx:error", (event) => isLive(event) && showConnection(true));

// A proxy's error page, or a refusal, must not take the place of the results.
document.addEventListener("htmx:after:request", (event) => {
  if (!isLive(event)) return;
  const isAnswer = [200, 422].includes(event.detail.ctx.response.status);
  showConnection(!isAnswer);
  if (!isAnswer) event.preventDefault();
});

document.addEventListener("htmx:finally:request", (event) => {
  if (!isLive(event) || event.detail.ctx.status !== "swapped") return;
  const address = document.querySelector("#results [data-address]")?.dataset.address;
  if (address) history.replaceState(null, "", address);
  document.dispatchEvent(new Event("results"));
});

// An old "Accept" must never stand beside a new reading, even while the server is out of reach.
document.addEventListener("input", (event) => {
  for (const found of event.target.closest("[data-inspect]")?.querySelectorAll(".found") ?? []) found.replaceChildren();
});

document.addEventListener("htmx:finally:request", (event) => {
  const { sourceElement, response, request } = event.detail.ctx;
  if (!sourceElement.matches("[data-inspect]") || request.signal.aborted || [200, 422].includes(response?.status)) return;
  sourceElement.querySelector("[role=status]").textContent = "No answer from the server. Press Check to try again.";
});
