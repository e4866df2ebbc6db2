/**
 * What `async` becomes on a board. The build turns each such function into one that returns a
 * `Body`, TypeScript's ES5 state machine, and this runs it.
 *
 * An awaited call is one small record that points to its caller, so a chain of calls needs one
 * promise in all, and the stack is no deeper for the innermost than for the outermost.
 */

/** Runs from `frame.label` to the next step. `value` is what was awaited, or caught. */
export type Body = (frame: Frame, value: unknown) => [op: number, value?: unknown];

interface Frame {
  body: Body;
  label: number;
  guard?: Guard;
  caller?: Frame;
  /** Marks the body of a loop, which TypeScript splits off if a closure holds its variables. */
  inline?: boolean;
  /** Only the outermost frame has these. */
  resolve?: (value: unknown) => void;
  reject?: (error: unknown) => void;
}

/** An open `try`: its labels, with 0 for a missing part, and the step that `finally` holds up. */
type Guard = [
  start: number,
  catchAt: number,
  finallyAt: number,
  end: number,
  outer: Guard | undefined,
  op?: number,
  value?: unknown,
];

/** TypeScript's numbers, but for the last two. */
const ENTER = 0;
const RETURN = 2;
export const JUMP = 3;
export const AWAIT = 4;
const INLINE = 5;
const THROW = 6;
const END_FINALLY = 7;
export const CALL = 8;
export const TAIL_CALL = 9;

/** Runs a body up to its first `await`, as calling an `async` function does. */
export function startTask(body: Body): Promise<unknown> {
  const frame: Frame = { body, label: 0 };
  const promise = new Promise((resolve, reject) => {
    frame.resolve = resolve;
    frame.reject = reject;
  });
  runTask(frame, ENTER, undefined, true);
  return promise;
}

function suspendTask(frame: Frame, awaited: unknown): void {
  Promise.resolve(awaited).then(
    (value) => runTask(frame, ENTER, value),
    (error) => runTask(frame, THROW, error),
  );
}

/** `starting` says that the task's caller is still on the stack, so nothing may pass an `await`. */
function runTask(frame: Frame, op: number, value: unknown, starting?: boolean): void {
  for (;;) {
    if (op === ENTER) {
      try {
        const step = frame.body(frame, value);
        op = step[0];
        value = step[1];
      } catch (error) {
        op = THROW;
        value = error;
      }
    }
    if (op === AWAIT) {
      frame.label++;
      return suspendTask(frame, value);
    } else if (op === CALL || op === INLINE) {
      frame.label++;
      frame = { body: value as Body, label: 0, caller: frame };
      if (op === INLINE) frame.inline = true;
      op = ENTER;
    } else if (op === TAIL_CALL) {
      frame.body = value as Body;
      frame.label = 0;
      op = ENTER;
    } else if (op === END_FINALLY) {
      op = frame.guard![5]!;
      value = frame.guard![6];
      frame.guard = frame.guard![4];
    } else if (frame.guard && divert(frame, op, value)) {
      op = ENTER;
    } else if (op === JUMP) {
      frame.label = value as number;
      op = ENTER;
    } else if (!frame.caller) {
      return (op === THROW ? frame.reject : frame.resolve)!(value);
    } else if ((starting && !frame.inline) || (op === RETURN && value instanceof Promise)) {
      return suspendTask(frame.caller, op === THROW ? Promise.reject(value) : value);
    } else {
      frame = frame.caller;
      if (op === RETURN) op = ENTER;
    }
  }
}

/** Sends a throw, return or jump to the `catch` or `finally` in its way, if there is one. */
function divert(frame: Frame, op: number, value: unknown): boolean | undefined {
  for (let guard = frame.guard; guard; guard = frame.guard = guard[4]) {
    if (op === JUMP && (value as number) > guard[0] && (value as number) < guard[3]) return false;
    const target = op === THROW && frame.label < guard[1] ? guard[1] : guard[2];
    if (frame.label < target) {
      frame.label = target;
      guard[5] = op;
      guard[6] = value;
      return true;
    }
  }
}

/** What `[...items]` becomes. `concat` would nest a typed array. */
export function spreadInto(list: unknown[], items: Iterable<unknown>): unknown[] {
  for (const item of items) list.push(item);
  return list;
}
