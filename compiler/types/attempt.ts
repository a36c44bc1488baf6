/** The checker throws on some code, such as a type that recurses too deeply. No check may crash for that. */
export function attempt<Answer>(ask: () => Answer, otherwise: Answer): Answer {
  try {
    return ask();
  } catch {
    return otherwise;
  }
}
