/**
 * Makes times that only go up from a clock that may be set back. After such a step they run at
 * half speed until the clock has caught up, so that rows stay apart and in proportion.
 */
export function orderedTime(after = -Infinity): (time: number) => number {
  let last = after;
  let lastRaw = Infinity;
  return (raw) => {
    const time = Math.round(raw);
    const step = Math.max(1, Math.floor((time - lastRaw) / 2));
    // A clock that is put right again must not leave the log ahead of it.
    last = time > last ? time : last + step;
    lastRaw = time;
    return last;
  };
}
