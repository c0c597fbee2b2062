// `pnpm check:packages`: installs and uses the geometry and the command line outside the checkout,
// from tarballs and from a git URL. It works on a copy of the working tree, and changes nothing here.
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fail, ROOT, STOP_SIGNALS } from "../workspace.js";
import { useCli, useGeometry } from "./consumer.js";
import { run } from "./run.js";

const PACKAGES = [
  { name: "@tautline/geometry", path: "packages/geometry", use: useGeometry },
  { name: "@tautline/cli", path: "apps/cli", use: useCli },
];

const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "tautline-packages-")));
const repository = join(scratch, "repository");
process.on("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
for (const signal of STOP_SIGNALS) process.on(signal, () => process.exit(1));

/** @returns {Promise<string>} The id of a new repository's only commit, which holds the working tree. */
async function commitWorkingTree() {
  await run(scratch, "git", "init", "--quiet", repository);
  await run(ROOT, "git", `--git-dir=${repository}/.git`, `--work-tree=${ROOT}`, "add", "--all");
  const settings = ["user.name=Tautline", "user.email=check@tautline.invalid", "commit.gpgSign=false"];
  const config = settings.flatMap((setting) => ["-c", setting]);
  await run(repository, "git", ...config, "commit", "--quiet", "--no-verify", "--message=Working tree");
  await run(repository, "git", "reset", "--quiet", "--hard");
  return (await run(repository, "git", "rev-parse", "HEAD")).trim();
}

/**
 * @param {string[]} [mayBuild] What pnpm may run the scripts of.
 * @returns {string} The folder of a new, empty project.
 */
function emptyProject(mayBuild = []) {
  const folder = mkdtempSync(join(scratch, "project-"));
  const manifest = {
    private: true,
    type: "module",
    packageManager,
    pnpm: { onlyBuiltDependencies: mayBuild },
  };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  return folder;
}

/**
 * Waits for all of the steps even if one fails, so that none is left writing in the scratch folder.
 * @param {Promise<unknown>[]} steps
 * @returns {Promise<void>}
 */
async function together(steps) {
  const failures = (await Promise.allSettled(steps)).filter((result) => result.status === "rejected");
  if (failures.length > 0) throw new Error(failures.map(({ reason }) => reason.message).join("\n\n"));
}

/**
 * @param {string} claim
 * @param {() => Promise<unknown>} proof
 * @returns {Promise<void>}
 */
async function prove(claim, proof) {
  await proof().catch((error) => Promise.reject(new Error(`Not so: ${claim}.\n${error.message}`)));
  console.log(`✓ ${claim}`);
}

/** @returns {Promise<void>} */
async function checkTarballs() {
  await run(repository, "pnpm", "install", "--frozen-lockfile", "--filter=.", "--filter=@tautline/cli...");
  /** @type {(() => Promise<void>)[]} */
  const proofs = [];
  // In turn, since each builds the geometry.
  for (const { name, path, use } of PACKAGES) {
    const tarball = join(mkdtempSync(join(scratch, "tarball-")), "package.tgz");
    await run(join(repository, path), "pnpm", "pack", "--out", tarball);
    const publint = join(ROOT, "node_modules/.bin/publint");
    proofs.push(() => prove(`${name} passes publint`, () => run(scratch, publint, tarball, "--strict")));
    for (const [manager = "", ...install] of [
      ["npm", "install", "--no-audit"],
      ["pnpm", "add"],
    ]) {
      proofs.push(() =>
        prove(`${name} works from its tarball, with ${manager}`, async () => {
          const folder = emptyProject();
          await run(folder, manager, ...install, tarball);
          await use(folder);
        }),
      );
    }
  }
  await together(proofs.map((proof) => proof()));
}

/**
 * @param {string} commit
 * @returns {Promise<void>[]}
 */
function checkGitUrls(commit) {
  return PACKAGES.map(({ name, path, use }) =>
    prove(`${name} works from a git URL, with pnpm`, async () => {
      const url = `git+${pathToFileURL(repository)}#${commit}&path:${path}`;
      const folder = emptyProject([`${name}@${url}`]);
      await run(folder, "pnpm", "add", url);
      await use(folder);
    }),
  );
}

await commitWorkingTree()
  .then((commit) => together([checkTarballs(), ...checkGitUrls(commit)]))
  .catch((error) => fail(error.message));
