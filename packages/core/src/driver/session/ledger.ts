/**
 * What the module's registers are to hold, and the one way to change them: a loan.
 *
 * A register's own contents are those found in it, until the user changes them on purpose. Loans
 * lie on top, the newest uppermost. Ending one, or a restart, makes the register due for writing.
 */
import { tcmError } from "../../protocol/errors.js";
import type { Link } from "../link/link.js";
import { nearlySame, sameBytes, type Contents } from "../module/contents.js";
import type { Module } from "../module/module.js";
import { fieldsIn, floatSizeOf, isFilter, registerOf, withValues } from "../module/registers.js";
import type { Field, FieldValues, Register } from "../module/registers.js";
import { EXCHANGE_TRIES, retry } from "../retry.js";

/** The settings that change how others read. */
const FORMATS: readonly Register[] = ["bigEndian", "milOutput"];

/** A setter without a reply can be lost unnoticed, so one write is not enough to go by. */
const MOST_WRITES = 3;

export class Ledger {
  /** The registers that may not hold what they should. */
  due: Register[] = [];

  private own: { [R in Register]?: Contents } = {};
  private loans: FieldValues[] = [];

  constructor(
    private readonly link: Link,
    private readonly module: Module,
  ) {}

  /** Whether a restart would lose anything. */
  holdsAnything(): boolean {
    return Object.keys(this.own).length > 0;
  }

  /** What a register holds when no loan is open, if it was ever changed. */
  ownContents(register: Register): Contents | undefined {
    return this.own[register];
  }

  /** Notes what these fields' registers hold, unless that is known. */
  async remember(fields: readonly Field[]): Promise<void> {
    for (const register of fields.map(registerOf)) {
      const contents = this.own[register] ?? (await this.enforce(register));
      if (contents) this.own[register] = contents;
    }
  }

  /** The same for a register that has just been read. */
  rememberLastRead(register: Register): void {
    const contents = this.module.facts.lastRead(register);
    if (contents) this.own[register] ??= contents;
  }

  /** Writes values until `end`, leaving out what the module lacks. A failure ends the loan. */
  async borrow(loan: FieldValues): Promise<void> {
    await this.remember(fieldsIn(loan));
    this.begin(loan);
    try {
      await this.settle(fieldsIn(loan).map(registerOf));
    } catch (error) {
      this.end(loan);
      throw error;
    }
  }

  /** The next `settle` writes back what lay under the loan. */
  end(loan: FieldValues): void {
    const registers = fieldsIn(loan).map(registerOf);
    const before = registers.map((register) => this.target(register));
    this.loans = this.loans.filter((other) => other !== loan);
    this.markDue(
      registers.filter((register, at) => !sameBytes(before[at]!, this.target(register))),
    );
  }

  /** Forgets everything, for another unit. */
  startOver(): void {
    this.own = {};
    this.loans = [];
    this.due = [];
  }

  endAll(): void {
    for (const loan of this.loans) this.end(loan);
  }

  /** Makes some of a loan's values the registers' own. They outlast every loan that is open. */
  keep(loan: FieldValues, fields: readonly Field[]): void {
    for (const field of fields) {
      const register = registerOf(field);
      const own = this.own[register];
      if (own) this.own[register] = withValues(register, own, { [field]: loan[field] });
      for (const open of this.loans) delete open[field];
    }
  }

  /** Writes those of `registers` that are due. One that fails does not keep the rest from it. */
  async settle(registers: readonly Register[]): Promise<void> {
    let failure: unknown;
    // The formats come again at the end, as a failure may have left one borrowed.
    for (const register of registers.concat(FORMATS)) {
      if (!this.due.includes(register)) continue;
      try {
        await this.enforce(register);
      } catch (error) {
        failure ??= error;
        if (this.link.isSilent()) break;
      }
    }
    if (failure) throw failure;
  }

  /** Checks every register that a restart would have changed. */
  settleAll(): Promise<void> {
    this.markDue(Object.keys(this.own) as Register[]);
    return this.settle(this.due);
  }

  /** The same, until a pass meets no silence in which a restart could hide. */
  verifyAll(): Promise<void> {
    return retry(EXCHANGE_TRIES, async () => {
      const timeouts = this.link.timeouts;
      await this.settleAll();
      this.link.requireNoTimeoutSince(timeouts);
    });
  }

  /** Reads a register, and writes it if it should hold something else. Gives what it then holds. */
  async enforce(register: Register): Promise<Contents | undefined> {
    const contents = await retry(EXCHANGE_TRIES, () => this.enforceInPlainFormat(register));
    for (const format of FORMATS) {
      if (this.due.includes(format))
        await retry(EXCHANGE_TRIES, () => this.enforceInPlainFormat(format));
    }
    return contents;
  }

  private begin(loan: FieldValues): void {
    this.loans.push(loan);
    this.markDue(fieldsIn(loan).map(registerOf));
  }

  /** What a register is to hold: nothing in particular if it was never changed. */
  private target(register: Register): Contents {
    const own = this.own[register];
    if (!own) return new Uint8Array(0);
    return this.loans.reduce((under, loan) => withValues(register, under, loan), own);
  }

  private markDue(registers: readonly Register[]): void {
    for (const register of registers) {
      if (this.own[register] && !this.due.includes(register)) this.due = [...this.due, register];
    }
  }

  /** Sources disagree on Float64 in little-endian mode, and none gives declination's unit in mils. */
  private async enforceInPlainFormat(register: Register): Promise<Contents | undefined> {
    await this.module.refreshFormat();
    const tapsInDoubt = isFilter(register) && !this.module.facts.bigEndian;
    const unitInDoubt = register === "declination" && this.module.facts.mils;
    if (!tapsInDoubt && !unitInDoubt) return this.compareAndWrite(register);

    const format = tapsInDoubt ? "bigEndian" : "milOutput";
    const loan = { [format]: new Uint8Array([tapsInDoubt ? 1 : 0]) };
    this.rememberLastRead(format);
    this.begin(loan);
    try {
      await this.compareAndWrite(format);
      return await this.compareAndWrite(register);
    } finally {
      this.end(loan);
    }
  }

  private async compareAndWrite(register: Register): Promise<Contents | undefined> {
    const target = this.target(register);
    let held = await this.module.readRegister(register);
    for (let writes = 0; target.length && held && !sameBytes(held, target); writes++) {
      if (writes && nearlySame(held, target, floatSizeOf(register))) break;
      if (writes === MOST_WRITES) {
        throw tcmError("NOT_APPLIED", `${register} does not read back as it was written`);
      }
      await this.module.writeRegister(register, target);
      held = await this.module.readRegister(register);
    }
    this.due = this.due.filter((other) => other !== register);
    return held;
  }
}
