// The "Try it" forms of the API's page.
for (const form of document.querySelectorAll("form.try")) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const output = form.querySelector("pre");
    const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: form.elements.body.value };
    try {
      const response = await fetch(form.action, request);
      output.textContent = `${response.status}\n${JSON.stringify(await response.json(), null, 1)}`;
    } catch (error) {
      output.textContent = error.message;
    }
    output.hidden = false;
  });
}
