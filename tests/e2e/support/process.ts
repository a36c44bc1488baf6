// Commands and servers, run as a user's shell would run them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { onTestFailed, onTestFinished } from "vitest";

export type Environment = Record<string, string>;

export interface Outcome {
  status: number | null;
  stdout: string;
  /** Standard output and standard error, as a terminal shows them. */
  log: string;
}

export interface Server {
  url: string;
  log(): string;
}

const FROM_THE_TEST_RUNNER =
  /^(?:VITEST|NODE_ENV$|MODE$|NODE_PATH$|TEST$|npm_(?:package|lifecycle|config_local_prefix))/;

const ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_THE_TEST_RUNNER.test(name))),
  NODE_OPTIONS: `--require ${JSON.stringify(path.join(__dirname, "offline.cjs"))}`,
  NEXT_TELEMETRY_DISABLED: "1",
  NEXT_IGNORE_INCORRECT_LOCKFILE: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
  NUXT_TELEMETRY_DISABLED: "1",
  STORYBOOK_DISABLE_TELEMETRY: "1",
  YARN_ENABLE_TELEMETRY: "0",
  DO_NOT_TRACK: "1",
  npm_config_update_notifier: "false",
};

/** The child leads a process group, so that `stop` ends its workers too. */
function start(cwd: string, [command, ...args]: string[], environment: Environment) {
  const PATH = [path.join(cwd, "node_modules/.bin"), process.env.PATH].join(path.delimiter);
  const child = spawn(command, args, {
    cwd,
    env: { ...ENVIRONMENT, PATH, ...environment },
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  let stdout = "";
  let log = "";
  child.stdout.setEncoding("utf8").on("data", (text) => (stdout += text));
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (log += text));

  const stop = (): void => {
    try {
      process.kill(-child.pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  };
  process.once("exit", stop);
  const closed = once(child, "close").finally(() => process.off("exit", stop));
  const outcome = (): Outcome => ({ status: child.exitCode, stdout, log: stripVTControlCharacters(log) });
  return { stop, closed, outcome };
}

export async function run(cwd: string, command: string[], environment: Environment = {}): Promise<Outcome> {
  const { stop, closed, outcome } = start(cwd, command, environment);
  const hang = setTimeout(stop, 540_000);
  await closed.finally(() => clearTimeout(hang));
  return outcome();
}

/** Starts a command, and ends it with the current test. */
export function watch(cwd: string, command: string[], environment: Environment = {}) {
  const { stop, closed, outcome } = start(cwd, command, environment);
  onTestFailed(() => console.error(`${command.join(" ")}\n${outcome().log}`));
  onTestFinished(async () => {
    stop();
    await closed;
  });
  return { log: () => outcome().log, hasEnded: () => outcome().status !== null };
}

/** Starts a server on the loopback port that stands for `$PORT`, and ends it with the current test. */
export async function serve(cwd: string, command: string[], environment: Environment = {}): Promise<Server> {
  const port = await freePort();
  const { log, hasEnded } = watch(
    cwd,
    command.map((word) => word.replace("$PORT", String(port))),
    environment,
  );
  for (let tries = 0; !(await isOpen(port)); tries++) {
    if (hasEnded() || tries > 1200) throw new Error(`${command.join(" ")} did not start.`);
    await sleep(100);
  }
  return { url: `http://127.0.0.1:${port}`, log };
}

async function freePort(): Promise<number> {
  const probe = net.createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as net.AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/**
 * Vite listens on its port for a moment to see that it is free, and a connection made then is reset. A server answers our
 * end of the connection with its own.
 */
function isOpen(port: number): Promise<boolean> {
  const socket = net.connect(port, "127.0.0.1").end().resume();
  return once(socket, "end")
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}
