import type { AnySettingName } from "../../tables/settings.js";
import { fieldsIn, type FieldValues } from "../module/registers.js";
import type { Ledger } from "./ledger.js";

/** The part of a session that a loan needs. */
interface Lender {
  readonly ledger: Ledger;
  restore(): Promise<void>;
}

/** Settings that a procedure has changed for a while. */
export class Loan {
  constructor(
    private readonly lender: Lender,
    private readonly fields: FieldValues,
  ) {}

  /** Makes these of them, or all, the user's own, so that they stay. */
  keep(names?: readonly AnySettingName[]): void {
    this.lender.ledger.keep(this.fields, names ?? fieldsIn(this.fields));
  }

  /** Never fails: what cannot be put back now is still put back before any later call. */
  giveBack(): Promise<void> {
    this.lender.ledger.end(this.fields);
    return this.lender.restore();
  }
}
