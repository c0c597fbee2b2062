import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { lacksProgram } from "./programs.ts";

const LOAD = "pload MODELING OCAF XSDRAW XDE";

/** Debian's occt-draw finds its plugins only with libocct-draw-dev, and exits with 0 after an error. */
export function lacksOpenCascade(): boolean {
  return lacksProgram("sh", "-c", `occt-draw -b -c '${LOAD}; puts loaded' | grep -qx loaded`);
}

/** For each key, the words of every line that was reported under it. */
export type Report = Record<string, string[][]>;

/**
 * Has OpenCascade read each STEP file, in millimetres, and then run some Tcl that finds it in `shape` and
 * `document`. The Tcl answers with `report KEY WORD...`. Whatever the reader objects to is reported as `complaint`.
 */
export function inspectStep(files: readonly Uint8Array[], tcl: string): Report[] {
  const folder = mkdtempSync(join(tmpdir(), "tautline-step-"));
  try {
    for (const [index, bytes] of files.entries()) writeFileSync(join(folder, `${index}.step`), bytes);
    const script = `${LOAD}
proc report {key args} { puts "@ $::index $key [join $args]" }
dlog on
for {set index 0} {$index < ${files.length}} {incr index} {
  dlog reset
  ReadStep document $index.step
  data c
  tpstat c
  foreach line [split [dlog get] "\\n"] {
    if {[regexp -nocase {fail|warning|error|incorrect} $line]} { report complaint [list $line] }
  }
  XGetOneShape shape document
  ${tcl}
  Close document
}
puts "@ done"`;
    writeFileSync(join(folder, "inspect.tcl"), script);
    const options = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
    const output = execFileSync("occt-draw", ["-b", "-f", "inspect.tcl"], options);
    if (!output.includes("@ done")) throw new Error(`OpenCascade stopped early:\n${output.slice(-2000)}`);
    const reports = files.map((): Report => ({}));
    for (const [, index, key, words] of output.matchAll(/@ (\d+) (\S+) (.*)/g)) {
      reports[Number(index)][key] ??= [];
      reports[Number(index)][key].push(words.split(" "));
    }
    return reports;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
