window.MathJax = {
  chtml: { matchFontHeight: false, mtextInheritFont: true, unknownFamily: '"rcteach chinese", serif' },
  // The menu's choices would load parts of MathJax that the site does not carry.
  options: { enableMenu: false, ignoreHtmlClass: "tex2jax_ignore", processHtmlClass: "math" },
};

document.addEventListener("DOMContentLoaded", () => {
  // A phone would squeeze a column of prose to its longest word, which in Chinese is one character.
  for (const cell of document.querySelectorAll(".bd-article td")) {
    const ems = [...cell.textContent].reduce((sum, each) => sum + (each >= "\u2e80" ? 1 : 0.5), 0);
    cell.style.setProperty("--rc-least", `${Math.min(ems / 5, 16)}em`); // Five or six lines.
  }

  const button = document.querySelector(".rc-bar button");
  let open = false;
  button?.addEventListener("click", () => {
    open = !open;
    for (const each of document.querySelectorAll(".rc-solution, .rc-solution details")) each.open = open;
    [button.textContent, button.dataset.other] = [button.dataset.other, button.textContent];
  });
});
