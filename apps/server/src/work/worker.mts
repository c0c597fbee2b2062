import { JOBS, type JobName } from "./jobs.ts";

export default function work({ name, input }: { name: JobName; input: never }): unknown {
  return JOBS[name](input);
}
