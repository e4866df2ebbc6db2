/** The driver is a third of Studio's script, and the first screen can do without it. */
export { connect } from "@tcm-compass/web";
