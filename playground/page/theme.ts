// The theme is the system's, until the reader picks the other one.
import { byId } from "./dom";
import { withStorage } from "./storage";

/** The docs keep their choice under this key too, so one choice holds for the whole site. */
const KEY = "rspress-theme-appearance";

export function setUpTheme(): void {
  const [button, system] = [byId("theme"), matchMedia("(prefers-color-scheme: dark)")];
  let choice = withStorage(window, (storage) => storage.getItem(KEY)) ?? "auto";
  const systemTheme = (): string => (system.matches ? "dark" : "light");
  const theme = (): string => (choice === "auto" ? systemTheme() : choice);

  function apply(): void {
    document.documentElement.dataset.theme = theme();
    button.setAttribute("aria-pressed", String(theme() === "dark"));
  }

  button.addEventListener("click", () => {
    const other = theme() === "dark" ? "light" : "dark";
    choice = other === systemTheme() ? "auto" : other;
    apply();
    withStorage(window, (storage) => storage.setItem(KEY, choice));
  });
  system.addEventListener("change", apply);
  apply();
}
