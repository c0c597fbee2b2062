import { expect, test } from "vitest";
import { SaveTracker } from "./save-tracker.ts";

function connectedTracker() {
  const sent: number[] = [];
  const tracker = new SaveTracker((id) => sent.push(id));
  tracker.setChannel("accepting");
  return { tracker, sent };
}

test("the answer to an earlier checkpoint does not save a later edit", () => {
  const { tracker, sent } = connectedTracker();
  for (let edits = 0; edits < 3; edits++) tracker.edited();
  expect(sent).toEqual([1]);
  tracker.committed(1);
  expect([tracker.status, sent]).toEqual(["saving", [1, 3]]);
  tracker.committed(3);
  expect([tracker.status, sent]).toEqual(["saved", [1, 3]]);
});

test("a checkpoint lost with its socket is sent again, once the edits have been resent", () => {
  const { tracker, sent } = connectedTracker();
  tracker.edited();
  tracker.commitFailed();
  tracker.setChannel("lost");
  tracker.edited();
  expect([tracker.status, sent]).toEqual(["offline", [1]]);
  tracker.setChannel("accepting");
  expect([tracker.status, sent]).toEqual(["saving", [1, 2]]);
});
