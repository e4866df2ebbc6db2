import type { Session } from "../session/session.js";

/** Hands the module back first, since closing leaves it asleep. */
export function sleep(session: Session): Promise<void> {
  return session.command(3, async () => {
    await session.handBackForCommand();
    await session.module.powerDown();
    session.enter({ name: "asleep" });
  });
}

/** Every command begins by waking the module. */
export function wake(session: Session): Promise<void> {
  return session.command(3, () => Promise.resolve());
}
