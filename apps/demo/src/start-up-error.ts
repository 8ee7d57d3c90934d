/** Something that the person starting the demo can put right. It is printed without a stack. */
export class StartUpError extends Error {}
