import { expect, test } from "vitest";
import { Notes } from "../notes.ts";
import { decodeText } from "./decode.ts";

const TEXT = "x (µm);Höhe €\n1;2\n";
const little = (text) => Buffer.from(text, "utf16le");

function read(bytes, encoding?) {
  const notes = new Notes();
  const text = decodeText(Uint8Array.from(bytes), { encoding, notes });
  return [text, ...notes.list().map(({ message }) => message)];
}

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE", little(TEXT)],
  ["UTF-16LE with a mark", little(`\ufeff${TEXT}`)],
  ["UTF-16BE", little(TEXT).swap16()],
  ["UTF-16BE with a mark", little(`\ufeff${TEXT}`).swap16()],
])("reads %s with no note", (_, bytes) => {
  expect(read(bytes)).toEqual([TEXT]);
});

test("falls back on Windows-1252, and says so", () => {
  expect(read([0x80, 0x96, 0x9f, 0xf6])).toEqual(["€–Ÿö", expect.stringContaining("Windows-1252")]);
});

test("follows a label, unless the bytes say otherwise", () => {
  expect(read([0x80], "latin1")).toEqual(["€"]);
  expect(read([0xc6], "windows-1251")).toEqual(["Ж"]);
  expect(read([0x93, 0xfa], "Shift_JIS")).toEqual(["日"]);
  expect(read(Buffer.from("\ufeffé"), "windows-1251")).toEqual(["é"]);
  expect(read(Buffer.from("é"), "UTF-16")).toEqual(["é"]);
});

test("reports what it cannot read", () => {
  expect(read([0x61], "ebcdic")).toEqual(["a", expect.stringContaining("“ebcdic” is unknown")]);
  expect(read([0x61, 0xff], "utf-8")).toEqual(["a\ufffd", expect.stringContaining("not valid UTF-8")]);
  expect(() => read([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])).toThrow("UTF-32");
});
