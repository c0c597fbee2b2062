import "./without-eval.ts";
import { type Answer, JOBS, type JobName } from "./jobs.ts";

const answer = (message: Answer): void => postMessage(message);

addEventListener("message", async ({ data }: MessageEvent<{ name: JobName; input: never }>) => {
  let reported = 0;
  const onProgress = (share: number): void => {
    if (share - reported < 0.01) return;
    reported = share;
    answer({ type: "progress", share });
  };
  try {
    answer({ type: "done", result: await JOBS[data.name](data.input, onProgress) });
  } catch (error) {
    const { name, message } = error as Error;
    answer(/^(ChunkLoad|Network)Error$/.test(name) ? { type: "unloaded" } : { type: "failed", message });
  }
});
