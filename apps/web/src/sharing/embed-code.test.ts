import { expect, test } from "vitest";
import { embedCode } from "./embed-code.ts";

test("the code frames the link's embed, and a name stays text in it", () => {
  expect(embedCode("https://s.example/s/abc", '"><b>橋 & 🌉')).toMatch(
    /^<iframe src="https:\/\/s\.example\/embed\/abc" title="&#34;&#62;&#60;b&#62;橋 &#38; 🌉" [^<>]+><\/iframe>$/,
  );
});
