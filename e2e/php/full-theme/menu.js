document.querySelector(".site-header .toggle").addEventListener("click", ({ target }) => {
  target.nextElementSibling.hidden = false;
});
