/** Calls a user's listener. What it throws surfaces as an unhandled rejection, not in the driver. */
export function notify<Args extends unknown[]>(
  listener: ((...args: Args) => void) | undefined,
  ...args: Args
): void {
  try {
    listener?.(...args);
  } catch (error) {
    void Promise.reject(error);
  }
}

export class Emitter<Events> {
  readonly #listeners = new Map<keyof Events, readonly ((value: never) => void)[]>();

  on<E extends keyof Events>(event: E, listener: (value: Events[E]) => void): () => void {
    // A wrapper, so that one function may listen twice and be removed once.
    const entry = (value: Events[E]): void => listener(value);
    this.#listeners.set(event, [...this.#of(event), entry]);
    return () => {
      this.#listeners.set(
        event,
        this.#of(event).filter((other) => other !== entry),
      );
    };
  }

  has(event: keyof Events): boolean {
    return this.#of(event).length > 0;
  }

  emit<E extends keyof Events>(event: E, value: Events[E]): void {
    for (const listener of this.#of(event)) notify(listener, value as never);
  }

  #of(event: keyof Events): readonly ((value: never) => void)[] {
    return this.#listeners.get(event) ?? [];
  }
}
