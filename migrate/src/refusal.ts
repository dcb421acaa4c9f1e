/** Why the command can't run. It is shown as it is, with no stack trace. */
export class Refusal extends Error {}
