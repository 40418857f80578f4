/** Undoes prepare.mjs. Jest passes things between the two only as globals. */
export default () => globalThis.clearAway();
