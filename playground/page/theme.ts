// The theme is the system's, until the reader picks the other one.
import { byId } from "./dom";

const KEY = "partial-call-theme";

export function setUpTheme(): void {
  const [button, system] = [byId("theme"), matchMedia("(prefers-color-scheme: dark)")];
  let choice: string | null = null;
  const systemTheme = (): string => (system.matches ? "dark" : "light");

  function apply(): void {
    const theme = choice ?? systemTheme();
    document.documentElement.dataset.theme = theme;
    button.setAttribute("aria-pressed", String(theme === "dark"));
  }

  button.addEventListener("click", () => {
    const other = (choice ?? systemTheme()) === "dark" ? "light" : "dark";
    choice = other === systemTheme() ? null : other;
    apply();
    withStorage((storage) => (choice ? storage.setItem(KEY, choice) : storage.removeItem(KEY)));
  });
  system.addEventListener("change", apply);
  withStorage((storage) => (choice = storage.getItem(KEY)));
  apply();
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    // The browser blocks storage, so a choice lasts for this visit.
  }
}
