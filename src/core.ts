// All that the package ships, as one module. `scripts/write-entries.js` makes the two entries from its exports.
export * from "./index.js";
export { miniEnum, miniFlags, miniStringEnum } from "./mini/define.js";
