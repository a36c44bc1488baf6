// Runs compiled programs. Runs of one program take turns at each `await` and `yield`, and the first is
// entered again at each effect, so a temporary that two runs share changes a log. Deferred expressions
// run again at each effect too, so a temporary that two expansions share does.
import { attempt, Base, callPending, createWorld, enter, GLOBALS, note, reply, SIGNALS, VARIABLES } from "./world";

const NAMES = Object.values(VARIABLES).flat().join(", ");

const isGenerator = ({ context }) => context.isGenerator || context.suspend === "yield";

/** After a lone leading spread V8 misorders accessors and repeated keys, by hand too: `{ ...a, get b() {}, c }` has c before b. */
const avoidV8Bug = (script) => script.replace(/\{(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*\n)*\.\.\./g, "{ ...null, ...");

/** Gives `run(program, index, seeds)`, which resolves to one log for each seed. `awaits` allows a top-level `await`. */
export function load(script, awaits = false) {
  let active, moved;
  const programs = [];
  const move = (code) => void (moved = code);
  const hosts = {
    derive,
    deriveProps: (site, { value }) => derive(site, value),
    move,
    moved: () => moved,
    jest: { mock: (_name, factory) => move(factory) },
    held: {},
  };
  const scope = { ...GLOBALS, ...hosts, pause, accessed: () => note("own accessor") };
  const signals = {};
  for (const [name, value] of Object.entries(SIGNALS))
    Object.defineProperty(signals, name, { get: () => (active.onEffect?.(), value) });
  const { file, save, restore } = new Function(
    "signals",
    `with (signals) return (${Object.keys(scope)}) => {
      let ${NAMES};
      return {
        save: () => ({ ${NAMES} }),
        restore(saved) { ({ ${NAMES} } = saved); },
        ${awaits ? "async " : ""}file(programs, wanted, exports) { ${avoidV8Bug(script)}\n},
      };
    };`,
  )(signals)(...Object.values(scope));
  file(programs, -1, {});

  function switchTo(world) {
    if (active) active.variables = save();
    restore((active = enter(world)).variables);
  }

  function pause(value) {
    const [world, answer] = [active, reply(value)];
    return new Promise((resolve) => {
      world.resume = () => resolve(answer);
      world.onStop?.();
    });
  }

  function start(program, index) {
    if (!programs[index]) return file([], index, {});
    return programs[index].apply(
      new Base(),
      program.parameters.map((name) => active.variables[name]),
    );
  }

  /** Runs a deferred expression for its value, and keeps it to run again. None runs in the midst of itself. */
  function derive(site, code) {
    const { derived } = active;
    derived.delete(site);
    const value = code();
    derived.set(site, code);
    return value;
  }

  /** At each effect of `world`, runs its deferred expressions and `action`, in a world of their own. */
  function interrupt(world, action?) {
    world.onEffect = () => {
      if (!action && world.derived.size === 0) return;
      switchTo(createWorld(world.log.length, true));
      for (const code of world.derived.values()) attempt(code);
      if (action) attempt(action);
      switchTo(world);
    };
  }

  /** Takes one step for each `next()`, and yields what must settle before another world may run. */
  function* steps(program, index, world) {
    const result = start(program, index);
    if (result instanceof Promise) {
      let settle;
      const end = (action) => ((settle = action), world.onStop());
      result.then(
        (value) => end(() => GLOBALS.out(value)),
        (error) =>
          end(() => {
            throw error;
          }),
      );
      for (;;) {
        const { resume } = world;
        world.resume = undefined;
        yield new Promise((resolve) => ((world.onStop = resolve), resume?.()));
        if (settle) return settle();
      }
    }
    if (!isGenerator(program)) return GLOBALS.out(result);
    for (let step = result.next(); ;) {
      if (step.done) return GLOBALS.out(step.value);
      const answer = reply(step.value);
      yield;
      step = result.next(answer);
    }
  }

  function runUnwatched(program, index) {
    const result = start(program, index);
    if (result instanceof Promise) result.catch(() => {});
    else if (isGenerator(program)) Array.from(result);
  }

  return async function run(program, index, seeds) {
    const worlds = seeds.map((seed) => createWorld(seed));
    for (const world of worlds) interrupt(world, world === worlds[0] ? () => runUnwatched(program, index) : undefined);
    const running = new Map(worlds.map((world) => [world, steps(program, index, world)]));
    while (running.size > 0) {
      for (const [world, stepper] of running) {
        switchTo(world);
        const step = attempt(() => stepper.next());
        if (!step || step.done) running.delete(world);
        else if (step.value) await step.value;
      }
    }
    for (const world of worlds) {
      switchTo(world);
      callPending(world === worlds[0] ? (again) => interrupt(world, again) : undefined);
    }
    return worlds.map(({ log }) => log);
  };
}
