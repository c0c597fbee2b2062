import { lstatSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { withProgram } from "../testing/program.ts";

const newFolder = withProgram();
const linesOf = (text) => text.trim().split("\n");

describe.concurrent("input and output", () => {
  test.each([
    ["tautline sample .", "Cannot read .: it is a folder."],
    ["tautline convert arch.json nowhere/a.svg", "Cannot write nowhere/a.svg: there is no such folder."],
    ["mkdir a.svg; tautline convert arch.json a.svg", "Cannot write a.svg: it is a folder."],
    [
      "ln -s a.svg a.svg; tautline convert arch.json a.svg",
      "Cannot write a.svg: its symbolic links form a loop.",
    ],
    [
      "dd of=big.dxf bs=1 seek=4000000000 count=0 2>/dev/null; tautline sample big.dxf",
      "Cannot read big.dxf: it is larger than the limit of 64 MiB.",
    ],
    ["tautline sample - < /dev/zero", "Cannot read standard input: it is larger than the limit of 64 MiB."],
    [
      "ulimit -f 1; tautline sample arch.json -n 1000 > a.csv",
      "Cannot write standard output: file too large.",
    ],
  ])("`%s` fails plainly", async (line, message) => {
    expect(await newFolder().sh(line)).toEqual({ status: 1, stdout: "", stderr: `error: ${message}\n` });
  });

  test("respect permissions", async () => {
    const { sh, read } = newFolder({
      "ordinary-user.cjs": "if (process.getuid() === 0) process.setuid(65534);",
      "kept.csv": "old",
    });
    const { stderr } = await sh(`export NODE_OPTIONS='--require ./ordinary-user.cjs'
      chmod 444 kept.csv; tautline convert arch.json kept.csv; chmod 0 arch.json; tautline sample arch.json`);
    expect(linesOf(stderr)).toEqual([
      "error: Cannot write kept.csv: you do not have permission.",
      "error: Cannot read arch.json: you do not have permission.",
    ]);
    expect(read("kept.csv")).toBe("old");
  });

  test.each([
    ["broken input", "tautline convert broken.json kept.csv", 1],
    ["a write that fails half-way", "ulimit -f 1; tautline convert arch.json kept.csv -n 1000", 1],
    [
      "a signal during the write",
      "NODE_OPTIONS='--require ./stop.cjs' tautline convert arch.json kept.csv; exit $?",
      143,
    ],
    ["naming it as the input too", "tautline convert kept.csv ./kept.csv", 2],
  ])("an existing file survives %s, and nothing is left beside it", async (_, line, status) => {
    const { sh, read, list } = newFolder({
      "kept.csv": "0,0\n1,1\n",
      "broken.json": '{ "format": "tautline", ',
      // A disk that never finishes, so that the signal is sure to come while the temporary file exists.
      "stop.cjs": 'require("fs").fsync = () => { setTimeout(() => {}, 60000); process.kill(process.pid); };',
    });
    const before = list();
    expect((await sh(line)).status).toBe(status);
    expect([read("kept.csv"), list()]).toEqual(["0,0\n1,1\n", before]);
  });

  test("write through links, and keep a file's mode", async () => {
    const { sh, read, path } = newFolder({ "old.csv": "old" });
    await sh(`chmod 600 old.csv; mkdir links; ln -s ../old.csv links/a.csv; ln -s ../new.csv links/b.csv
      tautline convert arch.json links/a.csv -n 3; tautline convert arch.json links/b.csv -n 4`);
    expect([linesOf(read("old.csv")).length, linesOf(read("new.csv")).length]).toEqual([4, 5]);
    expect(lstatSync(`${path}/links/a.csv`).isSymbolicLink()).toBe(true);
    expect(statSync(`${path}/old.csv`).mode & 0o777).toBe(0o600);
  });

  test("write into a named pipe, and onto the end of /dev/stdout", async () => {
    const { sh, read, path } = newFolder({ log: "first\n" });
    const { stdout } = await sh(`tautline convert arch.json /dev/stdout --to csv -n 3 >> log
      mkfifo pipe.csv; cat pipe.csv & reader=$!
      tautline convert <(cat arch.json) pipe.csv -n 3 && test -p pipe.csv || kill $reader; wait`);
    expect(linesOf(stdout)).toHaveLength(4);
    expect(read("log")).toBe(`first\n${stdout}`);
    expect(statSync(`${path}/pipe.csv`).isFIFO()).toBe(true);
  });

  test("fill a pipe with all of a large output, and end quietly if it closes", async () => {
    const { sh } = newFolder();
    expect(Number((await sh("tautline sample arch.json -n 20000 | wc -l")).stdout)).toBe(20001);
    const { status, stdout, stderr } = await sh("tautline sample arch.json -n 20000 | head -1");
    expect([status, linesOf(stdout).length, stderr]).toEqual([0, 1, ""]);
  });
});
