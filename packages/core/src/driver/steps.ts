import type { TcmError } from "../protocol/errors.js";

export function ignore(): void {}

/** Goes on with `next` once `first` is done, whether that is a promise or not. */
export function after<A, B>(first: A, next: (value: Awaited<A>) => B | Promise<B>): Promise<B> {
  return Promise.resolve(first).then(next);
}

/** Runs the steps one after another, each given the result of the one before. */
export function sequence<T = unknown>(steps: ((previous: never) => unknown)[]): Promise<T> {
  // No step's promise is chained to the next, as a board would hold them all until the end.
  return new Promise((resolve, reject) => {
    function next(value: unknown): void {
      try {
        if (steps.length) Promise.resolve(steps.shift()!(value as never)).then(next, reject);
        else resolve(value as T);
      } catch (error) {
        reject(error);
      }
    }
    void after(0, next);
  });
}

/** Runs `task` again after a lost or unusable reply. Only for what is harmless to repeat. */
export function retry<T>(
  tries: number,
  task: (again?: boolean) => Promise<T>,
  again?: boolean,
): Promise<T> {
  return task(again).catch((error?: TcmError) => {
    const code = error && error.code;
    if (tries > 1 && (code === "TIMEOUT" || code === "BAD_REPLY"))
      return retry(tries - 1, task, true);
    throw error;
  });
}

/** Gives `onTimeout`'s result in place of a timeout. */
export function orIfSilent<T, U>(promise: Promise<T>, onTimeout: () => U): Promise<T | U> {
  return promise.catch((error: TcmError) => {
    if (error.code === "TIMEOUT") return onTimeout();
    throw error;
  });
}
