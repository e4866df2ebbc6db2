/** What to do about each kind of poor score, whichever model's it is. */
export const ADVICE = {
  bunched:
    "The points were bunched together. Go round the whole compass, and do not pause between poses.",
  flat: "The host was not tilted enough. Raise and lower its nose by 45° or more.",
  disturbed:
    "The poses were well spread, so the field was disturbed by something that does not move with the host. Move away from steel, cars and cables, put down phones and tools, and keep motors in one state.",
  unsteady:
    "The host moved during a point, or some attitudes were missed. Rest it on something firm for each pose, upside down too.",
};
