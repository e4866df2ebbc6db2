import type { AnySettingName } from "../../tables/settings.js";
import { fieldsIn, type FieldValues } from "../module/registers.js";
import type { Ledger } from "./ledger.js";

/** Settings that a procedure has changed for a while. */
export class Loan {
  constructor(
    private readonly ledger: Ledger,
    private readonly fields: FieldValues,
    private readonly restore: () => Promise<void>,
  ) {}

  /** Makes sure that the module holds them now, even if it has restarted since. */
  verify(): Promise<void> {
    return this.ledger.verifyAll();
  }

  /** Makes these of them, or all, the user's own, so that they stay. */
  keep(names?: readonly AnySettingName[]): void {
    this.ledger.keep(this.fields, names ?? fieldsIn(this.fields));
  }

  /** Never fails: what cannot be put back now is still put back before any later call. */
  giveBack(): Promise<void> {
    this.ledger.end(this.fields);
    return this.restore();
  }
}
