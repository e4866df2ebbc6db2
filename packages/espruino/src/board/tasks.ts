/**
 * What `async` becomes on a board. The build turns each such function into one that returns a
 * state machine, and this runs it.
 *
 * An awaited machine points to its caller, so a chain of calls needs one promise in all, and the
 * stack is no deeper for the innermost than for the outermost.
 */

/** One call of an `async` function: a closure over its variables, which runs one state at a time. */
interface Machine {
  (): Step;
  /** Counted from 1. */
  state: number;
  guard?: Guard;
  parent?: Machine | Outcome;
  /** Marks the body of a loop, which TypeScript splits off if a closure holds its variables. */
  inline?: boolean;
}

/** Where the outermost machine's result goes. */
interface Outcome {
  onReturn(value: unknown): void;
  onThrow(error: unknown): void;
}

type Step =
  /** Goes to this state. With 0 it returns nothing. */
  | number
  /** Awaits a call, and goes on with the next state. */
  | Machine
  /** Returns a value. */
  | [value: unknown]
  /** Awaits a call or a value. With a `next` of 0, what that gives is returned. */
  | [awaited: unknown, next: number, inline?: boolean];

/** An open `try`: its states, with 0 for a missing part, and the exit that `finally` holds up. */
type Guard = [
  start: number,
  catchAt: number,
  finallyAt: number,
  end: number,
  outer: Guard | undefined,
  exit?: number,
  value?: unknown,
];

export const END_FINALLY = -1;

/** How a machine goes on. */
const ENTER = 0;
const RETURN = 1;
const THROW = 2;
const JUMP = 3;

/**
 * What a machine reads as it is entered: itself, its state, and what was awaited or caught.
 * As parameters, they would take three blocks of each machine that waits.
 */
export let taskMachine: Machine | undefined;
export let taskState: number;
export let taskValue: unknown;

/** Runs a machine up to its first `await`, as calling an `async` function does. */
export function startTask(machine: Machine | Promise<unknown>): Promise<unknown> {
  if (typeof machine !== "function") return machine;
  const promise = new Promise((onReturn, onThrow) => (machine.parent = { onReturn, onThrow }));
  runTask(machine, JUMP, 1, true);
  return promise;
}

/** Goes on from a timer, by when the settled promise and all that hangs on it have been freed. */
function resumer(machine: Machine, how: number): (value: unknown) => void {
  return (value) => void setTimeout(() => runTask(machine, how, value), 0);
}

function suspendTask(machine: Machine, awaited: unknown): void {
  Promise.resolve(awaited).then(resumer(machine, ENTER), resumer(machine, THROW));
}

/** `starting` says that the task's caller is still on the stack, so nothing may pass an `await`. */
function runTask(machine: Machine, how: number, value: unknown, starting?: boolean): void {
  for (;;) {
    if (how === ENTER) {
      taskMachine = machine;
      taskState = machine.state;
      taskValue = value;
      let step: Step = 0;
      try {
        step = machine() || [undefined];
      } catch (error) {
        how = THROW;
        value = error;
      }
      taskMachine = taskValue = undefined;
      if (typeof step === "function") step = [step, machine.state + 1];
      if (typeof step === "object") {
        const callee = step[0] as Machine;
        if (typeof callee === "function" && step.length > 1) {
          machine.state = step[1]!;
          callee.parent = step[1] ? machine : machine.parent;
          if (step[2]) callee.inline = true;
          (machine = callee).state = 1;
        } else if (step[1]) {
          machine.state = step[1];
          return suspendTask(machine, callee);
        } else {
          how = RETURN;
          value = callee;
        }
      } else if (step === END_FINALLY) {
        how = machine.guard![5]!;
        value = machine.guard![6];
        machine.guard = machine.guard![4];
      } else if (step) {
        how = JUMP;
        value = step;
      }
    } else if (machine.guard && divert(machine, how, value)) {
      how = ENTER;
    } else if (how === JUMP) {
      machine.state = value as number;
      how = ENTER;
    } else {
      const parent = machine.parent!;
      // The timer that woke this machine still holds it, and must not hold all its callers.
      machine.parent = undefined;
      if (typeof parent !== "function") {
        return (how === THROW ? parent.onThrow : parent.onReturn)(value);
      }
      if ((starting && !machine.inline) || (how === RETURN && value instanceof Promise)) {
        return suspendTask(parent, how === THROW ? Promise.reject(value) : value);
      }
      machine = parent;
      if (how === RETURN) how = ENTER;
    }
  }
}

/** Sends a throw, return or jump to the `catch` or `finally` in its way, if there is one. */
function divert(machine: Machine, how: number, value: unknown): boolean | undefined {
  for (let guard = machine.guard; guard; guard = machine.guard = guard[4]) {
    if (how === JUMP && (value as number) > guard[0] && (value as number) < guard[3]) return false;
    const target = how === THROW && machine.state < guard[1] ? guard[1] : guard[2];
    if (machine.state < target) {
      machine.state = target;
      guard[5] = how;
      guard[6] = value;
      return true;
    }
  }
}

/** What `throw` becomes, so that it can stand in an expression. */
export function raise(error: unknown): never {
  throw error;
}

/** What `[...items]` becomes. `concat` would nest a typed array. */
export function spreadInto(list: unknown[], items: Iterable<unknown>): unknown[] {
  for (const item of items) list.push(item);
  return list;
}
