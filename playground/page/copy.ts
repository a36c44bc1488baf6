const COPIED_MILLISECONDS = 2000;

/** Makes `button` copy a text. If the browser refuses the clipboard, `select` selects it for the reader to copy. */
export function setUpCopy(button: HTMLElement, text: () => string, select: () => void): void {
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text());
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = "Copy"), COPIED_MILLISECONDS);
    } catch {
      select();
    }
  });
}
