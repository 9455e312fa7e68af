// Not a module: it runs before the first paint, so that the page never flashes in the wrong theme.
(() => {
  const KEY = "tarifnik-theme";
  const html = document.documentElement;
  html.classList.replace("no-js", "js");

  const isDark = () => (html.dataset.theme ? html.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches);
  /** @param {() => void} action Storage may be forbidden; the choice then lasts for one page. */
  const withStorage = (action) => {
    try {
      action();
    } catch {
      return;
    }
  };
  withStorage(() => {
    const theme = localStorage.getItem(KEY);
    if (theme) html.dataset.theme = theme;
  });

  addEventListener("DOMContentLoaded", () => {
    const button = document.querySelector(".theme-switch");
    const showState = () => button?.setAttribute("aria-pressed", String(isDark()));
    showState();
    button?.addEventListener("click", () => {
      const theme = isDark() ? "light" : "dark";
      html.dataset.theme = theme;
      withStorage(() => localStorage.setItem(KEY, theme));
      showState();
    });
  });
})();
