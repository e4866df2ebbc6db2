/**
 * Runs in the page before Studio does. Its time keeps to the real one, but never passes a timer
 * that has not fired, so a starved browser cannot make the simulator miss the driver's deadlines.
 * `window.pace` makes it run faster.
 */
export function installClock() {
  const LONGEST_STEP = 100;
  const realTimeout = window.setTimeout.bind(window);
  const realNow = performance.now.bind(performance);
  const timers = new Map();
  const start = Date.now();
  let [now, lastId] = [0, 0];

  function add(repeats, callback, ms) {
    const delay = Math.max(1, ms || 0);
    timers.set(++lastId, { id: lastId, callback, at: now + delay, period: repeats && delay });
    return lastId;
  }
  Object.assign(window, {
    pace: 1,
    setTimeout: (callback, ms) => add(false, callback, ms),
    setInterval: (callback, ms) => add(true, callback, ms),
    clearTimeout: (id) => timers.delete(id),
    clearInterval: (id) => timers.delete(id),
  });
  Date.now = () => start + Math.floor(now);
  performance.now = () => now;

  function fireNext(end) {
    const [timer] = [...timers.values()].sort((a, b) => a.at - b.at);
    now = Math.min(timer?.at ?? end, end);
    if (timer?.at !== now) return;
    if (timer.period) timer.at += timer.period;
    else timers.delete(timer.id);
    timer.callback();
  }
  async function run() {
    for (let last = realNow(); ;) {
      await new Promise((resolve) => realTimeout(resolve, 15));
      const elapsed = Math.min(realNow() - last, LONGEST_STEP);
      last = realNow();
      const end = now + elapsed * window.pace;
      while (now < end) await scheduler.postTask(() => fireNext(end)).catch(reportError);
    }
  }
  void run();
}
