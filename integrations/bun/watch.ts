// Leans on Bun's insides: `--watch` and `--hot` follow only the files that Bun has opened itself, and a plugin has no
// way to add one (oven-sh/bun#4790). So we have Bun open the file as text, which runs none of it.

export function keepWatching(file: string): void {
  require(`${file}?raw`);
}
