import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LEGAL_FILE = /^(licen[cs]e|copying|notice|copyright)/i;

/**
 * @param {string} folder
 * @returns {string}
 */
function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} states no licence, so it cannot be bundled.`);
    texts.push(`The package has no licence file.${author ? ` Its author is ${author.name ?? author}.` : ""}`);
  }
  return [`${name} ${version}${license ? ` (${license})` : ""}`, ...texts].join("\n\n");
}

/**
 * The licences of the outside packages that `files` belong to, as one text.
 * @param {string} base The folder that `files` are relative to.
 * @param {string[]} files
 * @returns {string}
 */
export function licencesOf(base, files) {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const parts = [
    "This program holds code from these packages.",
    ...[...folders].map((folder) => noticeOf(join(base, folder))).sort(),
  ];
  return `${parts.join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
