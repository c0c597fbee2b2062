import { spawnSync } from "node:child_process";

/** What some tests need beside Node. `probe` succeeds if it works; `debian` is what to install. */
const PROGRAMS = [
  {
    name: "redis-server",
    tests: "servers that share Redis",
    probe: ["redis-server", "--version"],
    debian: ["redis-server"],
  },
  {
    name: "ezdxf for /usr/bin/python3",
    tests: "DXF against ezdxf",
    probe: ["/usr/bin/python3", "-c", "import ezdxf"],
    debian: ["python3-ezdxf"],
  },
  { name: "pdfinfo", tests: "PDF against Poppler", probe: ["pdfinfo", "-v"], debian: ["poppler-utils"] },
  {
    name: "occt-draw with its plugins",
    tests: "STEP against OpenCascade",
    probe: ["sh", "-c", "occt-draw -b -c 'pload MODELING XSDRAW XDE; puts loaded' | grep -qx loaded"],
    debian: ["occt-draw", "libocct-draw-dev"],
  },
];

/** @returns {typeof PROGRAMS} */
export function missingPrograms() {
  return PROGRAMS.filter(({ probe: [program = "", ...args] }) => spawnSync(program, args).status !== 0);
}
