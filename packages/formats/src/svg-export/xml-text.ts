/** XML cannot hold these, even escaped. */
const FORBIDDEN = /[\p{Surrogate}\uFFFE\uFFFF]/gu;

/** A name on one line, as it reads once an XML file has held it, however that file was indented. */
export function plainName(name: string): string {
  return name
    .replace(FORBIDDEN, "\uFFFD")
    .replace(/[\s\p{Control}]+/gu, " ")
    .trim();
}

/** For an element's content or an attribute. It is ASCII, so no change of encoding can harm it. */
export function xmlName(name: string): string {
  return plainName(name).replace(/[<>&"]|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);
}
