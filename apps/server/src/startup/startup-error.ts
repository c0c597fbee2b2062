/** A reason not to start that whoever runs the server can put right. Its message is one whole sentence. */
export class StartupError extends Error {
  override name = "StartupError";
}
