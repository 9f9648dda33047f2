/** Work that was not begun, and is worth trying again. Its message is one sentence, and safe to show to anyone. */
export class Unavailable extends Error {}
