/** Stops the reading of a file. Whoever knows the file's name puts it in front. */
export class FileFault extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}
