/* global wp */
// The switch takes effect at once, and does not wait for the post to be saved.
document.addEventListener("change", async ({ target }) => {
  if (target.id !== "frontis-share-switch") return;
  const field = document.getElementById("frontis-share-link");
  const message = document.getElementById("frontis-share-error");
  target.disabled = true;
  try {
    const { link } = await wp.apiFetch({
      path: `/frontis/v1/share/${target.dataset.post}`,
      method: "POST",
      data: { enabled: target.checked },
    });
    Object.assign(field, { value: link, hidden: !link });
    message.textContent = "";
    field.select();
  } catch (error) {
    target.checked = !target.checked;
    message.textContent = error.message;
  }
  target.disabled = false;
});
