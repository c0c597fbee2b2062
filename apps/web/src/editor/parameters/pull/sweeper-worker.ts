import { type SweepJob, sweeper } from "./sweeper.ts";

const start = sweeper((swept) => self.postMessage(swept));
self.addEventListener("message", ({ data }: MessageEvent<SweepJob>) => start(data));
