import { tcmError } from "../protocol/errors.js";
import { firCoefficients, sameTaps } from "../protocol/fir.js";
import { CONFIG_NAMES } from "../protocol/wire.js";
import type { Frame } from "../tables/frames.js";
import type { Line, Values } from "./line.js";
import type { Requests } from "./requests.js";
import { inTurn, retry } from "./steps.js";

export type AcqParams = Frame<"kGetAcqParamsResp">;

function isConfig(name: string): boolean {
  return Object.values(CONFIG_NAMES).indexOf(name) >= 0;
}

function tapsOf(value: unknown): readonly number[] {
  return typeof value === "number" ? firCoefficients(value) : (value as number[]);
}

function same(name: string, a: unknown, b: unknown): boolean {
  if (name === "firTaps") return sameTaps(tapsOf(a), tapsOf(b));
  // A Float32 holds seven digits.
  return a === b || Math.abs((a as number) - (b as number)) < 1e-6 * Math.abs(b as number) + 1e-30;
}

/** The module's settings: what it last said, and what this connection wants them to be. */
export class Registers {
  readonly known: Values = {};
  /** Written again whenever the module may have lost them. Borrowed values are put back this way. */
  readonly wanted: Values = {};
  acqParams!: AcqParams;
  tapCount = 32;

  constructor(
    private readonly _line: Line,
    private readonly _requests: Requests,
  ) {}

  /** Learns how the module writes numbers. These two frames read the same in any case. */
  learnFormat(): Promise<unknown> {
    return this._get("bigEndian").then(() => this._get("milOutput"));
  }

  /** Runs a step with retries. Silence may have been a restart, which can change the format. */
  careful<T>(step: () => Promise<T>): Promise<T> {
    return retry(4, (again) => (again ? this.learnFormat().then(step) : step()));
  }

  read(names: readonly string[]): Promise<Values> {
    const values: Values = {};
    return inTurn(names, (name) =>
      this.careful(() => this._readable(name, () => this._get(name))).then((value) => {
        values[name] = value;
      }),
    ).then(() => values);
  }

  /** Learns the filter's length, which unlike its values is the same in both byte orders. */
  countTaps(): Promise<unknown> {
    return this.careful(() => this._get("firTaps"));
  }

  /** Makes changes, and gives the earlier values. After a failure it is those that are wanted. */
  change(changes: Values): Promise<Values> {
    return this.read(Object.keys(changes)).then((before) => {
      Object.assign(this.wanted, before);
      return this.apply(changes).then(() => {
        Object.assign(this.wanted, changes);
        return before;
      });
    });
  }

  /** Writes the values that differ, and reads them back. */
  apply(values: Values): Promise<unknown> {
    // The two that `_readable` borrows go last, so that they end up right whatever failed before.
    const format = ["bigEndian", "milOutput"];
    const names = Object.keys(values).filter((name) => format.indexOf(name) < 0);
    return inTurn(names.concat(format), (name) => {
      const value = values[name] ?? this.wanted[name];
      return (
        value !== undefined &&
        this.careful(() => this._readable(name, () => this._ensure(name, value)))
      );
    });
  }

  /** Applies what is wanted until a pass meets no silence, in which a restart could hide. */
  confirm(): Promise<unknown> {
    return retry(4, () => {
      const timeouts = this._requests.timeouts;
      return this.apply(this.wanted).then(() => {
        if (timeouts !== this._requests.timeouts)
          throw tcmError("TIMEOUT", "Replies are being lost");
      });
    });
  }

  setAcqParams(params: object): Promise<unknown> {
    const request = Object.assign({}, this.acqParams, params, { frame: "kSetAcqParams" });
    return this._requests.ask(request as Frame);
  }

  private _ensure(name: string, value: unknown): Promise<unknown> {
    const verify = (after: unknown): void => {
      if (!same(name, after, value)) {
        throw tcmError("NOT_APPLIED", `${name} reads back as ${after}, not ${value}`);
      }
    };
    return this._get(name).then(
      (before): unknown =>
        same(name, before, value) ||
        this._put(name, value)
          .then(() => this._get(name))
          .then(verify),
    );
  }

  /**
   * Runs `task` in the format that leaves no doubt about `name`. Sources disagree on Float64 in
   * little-endian mode, and none gives the unit of declination in mil mode.
   */
  private _readable<T>(name: string, task: () => Promise<T>): Promise<T> {
    const plain = name === "firTaps";
    const format = plain ? "bigEndian" : "milOutput";
    if ((!plain && name !== "declination") || this.known[format] === plain) return task();
    this.wanted[format] ??= !plain;
    return this._put(format, plain)
      .then(task)
      .then((result) => this._put(format, !plain).then(() => result));
  }

  private _get(name: string): Promise<unknown> {
    const requests = this._requests;
    if (name === "firTaps") {
      return requests.ask<"kGetFIRFiltersResp">({ frame: "kGetFIRFilters" }).then((reply) => {
        const count = (this.tapCount = reply.taps.length);
        const listed = [0, 4, 8, 16, 32].indexOf(count) >= 0 && same(name, reply.taps, count);
        return this._note(name, listed || !this.known.bigEndian ? count : reply.taps);
      });
    }
    if (!isConfig(name)) {
      return requests.ask<"kGetAcqParamsResp">({ frame: "kGetAcqParams" }).then((reply) => {
        this.acqParams = reply;
        return (reply as Values)[name];
      });
    }
    const request = { frame: "kGetConfig", setting: name } as Frame;
    return requests.ask<"kGetConfigResp">(request).then((reply) => this._note(name, reply.value));
  }

  private _put(name: string, value: unknown): Promise<unknown> {
    const requests = this._requests;
    if (name === "firTaps") return requests.ask({ frame: "kSetFIRFilters", taps: tapsOf(value) });
    if (!isConfig(name)) return this.setAcqParams({ [name]: value });
    const request = { frame: "kSetConfig", setting: name, value } as Frame;
    return requests.ask(request).then(() => this._note(name, value));
  }

  private _note(name: string, value: unknown): unknown {
    if (name === "bigEndian") this._line.decoder.bigEndian = value as boolean;
    return (this.known[name] = value);
  }
}
