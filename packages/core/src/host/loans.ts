import type { Values } from "../driver/state.js";

/** The earlier values that each `withSettings` in progress has to put back. */
export class Loans {
  /** The oldest first. */
  #loans: Values[] = [];

  get any(): boolean {
    return this.#loans.length > 0;
  }

  /** Gives a record for the earlier values. */
  begin(): Values {
    const loan = {};
    this.#loans.push(loan);
    return loan;
  }

  /** A deliberate change outlasts a loan of the same setting. */
  forgive(changed: Values): void {
    for (const loan of this.#loans) for (const name in changed) delete loan[name];
  }

  /** Gives the values to put back now. Where loans overlap, the last to end does it. */
  end(loan: Values): Values {
    const index = this.#loans.indexOf(loan);
    if (index < 0) return {};
    this.#loans.splice(index, 1);
    const due: Values = {};
    for (const name in loan) {
      const heir = this.#loans.slice(index).find((later) => name in later);
      (heir ?? due)[name] = loan[name];
    }
    return due;
  }

  endAll(): Values {
    return Object.assign({}, ...this.#loans.splice(0).reverse());
  }
}
