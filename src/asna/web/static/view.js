// What is in sight when a page arrives.
(() => {
  const MARGIN = 24;

  // Pinned buttons can make a list look as if it ended there, and a force that goes unseen is taken as zero.
  function markMore() {
    const below = document.documentElement.scrollHeight - innerHeight - scrollY;
    document.body.classList.toggle("more", below > MARGIN);
  }
  addEventListener("scroll", markMore, { passive: true });
  addEventListener("resize", markMore);

  // A form far down its page names the part where its effect is seen.
  document.addEventListener("htmx:afterSwap", (event) => {
    const { verb, elt: form } = event.detail.requestConfig;
    if (verb !== "post") return;
    scrollTo(0, 0);
    document.getElementById(form.dataset.show)?.scrollIntoView();
  });

  document.addEventListener("htmx:load", (event) => {
    markMore();
    // On a phone the keyboard would hide the sketch.
    if (matchMedia("(pointer: fine)").matches) event.target.querySelector(".measure input")?.select();
  });
})();
