// The material follows the application, until the user chooses one.
{
  const shaft = document.getElementById("job");
  const { application, material, rudder_area: area } = shaft.elements;
  const usualFor = JSON.parse(shaft.dataset.usual);
  const usual = () => usualFor[application.value === "general" && area.value.trim() ? "rudder" : application.value];
  let isChosen = material.value !== usual();

  // In the capture phase, so that job.js then shows the new material's fields.
  shaft.addEventListener("input", ({ target }) => {
    isChosen ||= target === material;
    if (!isChosen) material.value = usual();
  }, true);
}
