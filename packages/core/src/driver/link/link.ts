/**
 * The first layer: one request in flight, and its reply or timeout.
 *
 * Replies carry no sequence number, but they keep their order. The link is idle, waiting, or
 * unsure because a reply is still owed. A request whose reply would look like an owed one goes
 * behind a fence: a question whose answer is unlike them all. Once that is back, nothing older is.
 */
import { datagram, ENVELOPE_BYTES } from "../../protocol/datagram.js";
import { tcmError, type TcmError } from "../../protocol/errors.js";
import type { AnyMessage } from "../../tables/messages.js";
import type { Clock } from "../types.js";
import { GENTLE_PAUSE, Outbox } from "./outbox.js";
import { fenceFor, frameName, kindAskedBy, longestReply, READING, replyKind } from "./replies.js";
import type { Question } from "./replies.js";

/** All that the driver knows of the world. Datagrams come back through `Link.receive`. */
export interface Line {
  readonly clock: Clock;
  write(bytes: Uint8Array): void;
  /** Gives up on a partial frame, and delivers any that lie behind it. */
  flush(): void;
}

/** A datagram from the module, decoded once for every layer. */
export interface Received {
  readonly id: number;
  readonly payload: Uint8Array;
  readonly message: AnyMessage;
}

export interface LinkOptions {
  baudRate: number;
  /** Milliseconds allowed for a reply, on top of the round trip and the line's own time. */
  replyTimeout: number;
}

interface Wait {
  /** The kind of reply that ends it, or none for a pause. */
  readonly kind?: number;
  readonly timer: unknown;
  /** When the timer is due. If this program is held up, a reply may be handled before it. */
  readonly deadline: number;
  resolve(reply?: Received): void;
  reject(error: TcmError): void;
}

/** The slowest link that is followed, in milliseconds. */
export const LONGEST_ROUND_TRIP = 2300;

/** The share of the round trip that outlasts one quicker exchange. */
const ROUND_TRIP_MEMORY = 0.7;

/** After this many requests in a row without a reply, the module counts as gone. */
const SILENT_AFTER = 4;

/** How often a question is passed over before the module is taken not to know it. */
const IGNORED_ROUNDS = 4;

export class Link {
  baudRate: number;
  /** Milliseconds that an exchange takes beyond the time of its bytes. */
  roundTrip = 0;
  /** Requests that went unanswered although they needed a reply. */
  timeouts = 0;
  /** Every wait for a frame that ran out, needed or not. A restart may hide in any. */
  silences = 0;

  private readonly outbox: Outbox;
  private wait?: Wait;
  /** The kinds of reply that may still arrive, the oldest first, and since when. */
  private owed: number[] = [];
  private owedSince = 0;
  private lastLateKind?: number;
  private unansweredInARow = 0;
  /** When the last request went out, and the bytes that had to leave before its reply. */
  private askedAt = 0;
  private askedBytes = 0;
  /** Bytes written since the last wait began. */
  private backlog = 0;
  private failure?: TcmError;
  private readingsRefusal?: TcmError;

  constructor(
    readonly line: Line,
    private readonly options: LinkOptions,
    private readonly onUnasked: (received: Received) => void,
  ) {
    this.baudRate = options.baudRate;
    this.outbox = new Outbox(line.clock, (bytes) => line.write(bytes));
  }

  receive(received: Received): void {
    const { id, payload } = received;
    const kind = replyKind(id, payload[0]);
    const awaited = this.wait?.kind === kind;
    const mayBeLate = this.owed.includes(kind);
    // A reading may be a stream's, and takes time to measure, so it tells nothing of the link.
    const isOverdue = awaited && this.line.clock.now() > this.wait!.deadline;
    if (id !== READING && (awaited || mayBeLate)) {
      if (!isOverdue)
        this.measureRoundTrip(mayBeLate ? this.owedSince : this.askedAt, payload.length);
      if (mayBeLate) this.lastLateKind = kind;
      else this.owed = [];
    }
    if (!awaited) return this.onUnasked(received);
    // A reading that has lain in a buffer would be stamped as new.
    if (id === READING && isOverdue) return this.giveUp();
    this.unansweredInARow = 0;
    this.outbox.noteReply();
    this.endWait().resolve(received);
  }

  /** Says that this program was held up, which is not to be taken for a slow link. */
  noteHeldUp(): void {
    this.askedAt = this.owedSince = this.line.clock.now();
  }

  /** Chooses whether each frame from now on has a pause before it. */
  setGentle(isGentle: boolean): void {
    this.outbox.isGentle = isGentle;
  }

  /** Sends at once what a gentle link is holding back. */
  flushOutput(): void {
    this.outbox.flush();
  }

  /** Whether the module has stopped answering altogether. */
  isSilent(): boolean {
    return !!this.failure || this.unansweredInARow >= SILENT_AFTER;
  }

  /** Milliseconds that bytes take on the line. */
  lineTime(bytes: number): number {
    return (bytes * 10000) / this.baudRate;
  }

  /** Milliseconds to wait for a reply, which may have to queue behind a whole reading. */
  allowance(replyId: number, replyTimeout?: number): number {
    const bytes = longestReply(replyId) + longestReply(READING);
    return (
      (replyTimeout ?? this.options.replyTimeout) + 1.5 * this.roundTrip + this.lineTime(bytes)
    );
  }

  sendBytes(bytes: Uint8Array): void {
    // On a gentle link, their time is part of the outbox's delay.
    if (!this.outbox.isGentle) this.backlog += bytes.length;
    if (!this.failure) this.outbox.send(bytes, this.lineTime(bytes.length));
  }

  /** Sends a frame without waiting for a reply. */
  send(id: number, payload?: ArrayLike<number>): void {
    this.sendBytes(datagram(id, payload ?? []));
  }

  /** Gives the reply, or throws `TIMEOUT`. */
  async request(question: Question, extraMs?: number): Promise<Received> {
    if (this.owes(question)) await this.fence();
    const reply = await this.exchange(question, this.allowance(question.reply) + (extraMs ?? 0));
    if (!reply) throw this.missed(question);
    return reply;
  }

  /** The same where silence is an answer too. */
  async tryRequest(question: Question, extraMs?: number): Promise<Received | undefined> {
    if (this.owes(question)) await this.fence();
    return this.exchange(question, this.allowance(question.reply) + (extraMs ?? 0));
  }

  /** Sends with no fence, and waits `ms` for a reply of the right kind. */
  exchange(question: Question, ms: number): Promise<Received | undefined> {
    const bytes = datagram(question.id, question.payload ?? []);
    this.askedAt = this.line.clock.now() + this.outbox.delay();
    this.askedBytes = this.backlog += bytes.length;
    // The wait begins first, since a transport may answer from within `write`.
    const reply = this.waitFor(ms, kindAskedBy(question));
    if (this.wait) this.outbox.send(bytes, this.lineTime(bytes.length));
    return reply;
  }

  /** Returns once everything that the module sent before now has arrived. */
  async fence(): Promise<void> {
    const question = fenceFor(this.owed);
    if (!(await this.exchange(question, this.allowance(question.reply)))) {
      throw this.missed(question);
    }
    this.owed = [];
  }

  /** Whether the module passes over a question time after time, yet answers the one behind it. */
  async ignores(question: Question): Promise<boolean> {
    const kind = kindAskedBy(question);
    this.lastLateKind = undefined;
    for (let round = 0; round < IGNORED_ROUNDS; round++) {
      this.owe(kind, this.line.clock.now());
      this.send(question.id, question.payload);
      this.send(question.id, question.payload);
      await this.fence();
      if (this.lastLateKind === kind) return false;
    }
    return true;
  }

  /** Waits until `ms` after the bytes written so far have left, or until `endPause`. */
  pause(ms: number): Promise<unknown> {
    return this.waitFor(ms);
  }

  endPause(): void {
    if (this.wait && !this.wait.kind) this.endWait().resolve();
  }

  /** Counts a request as unanswered, and gives the error for that. */
  countTimeout(question: Question): TcmError {
    this.timeouts++;
    return tcmError(
      "TIMEOUT",
      `No reply to ${frameName(question.id)} in ${Math.ceil(this.line.clock.now() - this.askedAt)} ms`,
    );
  }

  /** Throws unless the count of timeouts still stands at `timeouts`. */
  requireNoTimeoutSince(timeouts: number): void {
    if (timeouts !== this.timeouts) throw tcmError("TIMEOUT", "Replies are being lost");
  }

  /** Ends every wait with `error`, until called without one when the line is back. */
  failWith(error?: TcmError): void {
    this.outbox.flush();
    this.failure = error;
    this.endForbiddenWait();
  }

  /** Ends every wait for a reading, which may be long, until `allowReadings`. */
  refuseReadingsWith(error: TcmError): void {
    this.readingsRefusal = error;
    this.endForbiddenWait();
  }

  allowReadings(): void {
    this.readingsRefusal = undefined;
  }

  owes(question: Question): boolean {
    return this.owed.includes(kindAskedBy(question));
  }

  /** A request may be lost because it followed too closely on another, so the link turns gentle. */
  private missed(question: Question): TcmError {
    this.setGentle(true);
    return this.countTimeout(question);
  }

  private owe(kind: number, since: number): void {
    if (!this.owed.length) this.owedSince = since;
    this.owed = [...this.owed.filter((other) => other !== kind), kind];
  }

  private waitFor(ms: number, kind?: number): Promise<Received | undefined> {
    // A pause overlaps the one that a gentle link makes anyway.
    const held = Math.max(0, this.outbox.delay() - (kind ? 0 : GENTLE_PAUSE));
    const limit = ms + this.lineTime(this.backlog) + held;
    const timer = this.line.clock.setTimeout(() => this.runOut(), limit);
    this.backlog = 0;
    return new Promise((resolve, reject) => {
      this.wait = { kind, timer, deadline: this.line.clock.now() + limit, resolve, reject };
      this.endForbiddenWait();
    });
  }

  private endWait(): Wait {
    const wait = this.wait!;
    this.line.clock.clearTimeout(wait.timer);
    this.wait = undefined;
    return wait;
  }

  private endForbiddenWait(): void {
    const kind = this.wait?.kind;
    const error = this.failure ?? (kind === READING ? this.readingsRefusal : undefined);
    if (!this.wait || !error) return;
    if (kind) this.owe(kind, this.askedAt);
    this.endWait().reject(error);
  }

  private runOut(): void {
    // The reply may be stuck behind a false length.
    if (this.wait!.kind) this.line.flush();
    if (this.wait) this.giveUp();
  }

  private giveUp(): void {
    const kind = this.wait!.kind;
    if (kind) {
      this.silences++;
      this.unansweredInARow++;
      this.owe(kind, this.askedAt);
    }
    this.endWait().resolve();
  }

  /** Rises at once and falls slowly, since a wait that is too short costs more than a long one. */
  private measureRoundTrip(since: number, payloadBytes: number): void {
    const onLine = this.lineTime(this.askedBytes + payloadBytes + ENVELOPE_BYTES);
    const sample = Math.min(this.line.clock.now() - since - onLine, LONGEST_ROUND_TRIP);
    this.roundTrip = Math.max(sample, this.roundTrip * ROUND_TRIP_MEMORY);
  }
}
