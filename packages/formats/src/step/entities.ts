/** An entity's number, such as `#12`. */
export type Reference = `#${number}`;

const ITEMS_PER_LINE = 8;

/** The numbered entities of an ISO 10303-21 file. Parameters are given already written. */
export class Entities {
  readonly #lines: string[] = [];

  add(type: string, ...parameters: string[]): Reference {
    return this.#number(record(type, ...parameters));
  }

  /** One instance of several types, each a `record` of its own attributes alone. */
  addComplex(...records: string[]): Reference {
    // The standard wants them in alphabetical order, and a bracket sorts before any letter.
    return this.#number(`(${records.toSorted().join("\n")})`);
  }

  /** The whole file, in ASCII. */
  toFile(name: string, schema: string): string {
    const [none, program] = [list([text("")]), text("Tautline")];
    const time = text(new Date().toISOString().slice(0, 19));
    const header = [
      record("FILE_DESCRIPTION", list([text("A Tautline design")]), text("2;1")),
      record("FILE_NAME", text(name), time, none, none, program, program, text("")),
      record("FILE_SCHEMA", list([text(schema)])),
    ];
    return ["ISO-10303-21", "HEADER", ...header, "ENDSEC", "DATA"]
      .concat(this.#lines, "ENDSEC", "END-ISO-10303-21", "")
      .join(";\n");
  }

  #number(body: string): Reference {
    const reference: Reference = `#${this.#lines.length + 1}`;
    this.#lines.push(`${reference}=${body}`);
    return reference;
  }
}

export function record(type: string, ...parameters: string[]): string {
  return `${type}(${parameters.join(",")})`;
}

/** Broken into lines, since some readers have a buffer of one line. */
export function list(items: readonly (string | number)[]): string {
  return `(${items.map((item, at) => (at > 0 && at % ITEMS_PER_LINE === 0 ? `\n${item}` : item)).join(",")})`;
}

export function logical(value: boolean | undefined): string {
  if (value === undefined) return ".U.";
  return value ? ".T." : ".F.";
}

/**
 * Runs of four-byte and of two-byte characters, and a quote before a comma or a bracket. OpenCascade takes
 * that for the string's end even if it is doubled, and gives up on the file.
 */
const ENCODED = /[\u{10000}-\u{10ffff}]+|[^ -~\u{10000}-\u{10ffff}]+|'(?= *[,)])/gu;

export function text(value: string): string {
  const encoded = value.replaceAll("\\", "\\\\").replace(ENCODED, (run) => {
    const codes = Array.from(run, (character) => character.codePointAt(0) as number);
    const bytes = codes.length < run.length ? 4 : 2;
    const digits = codes.map((code) => code.toString(16).padStart(2 * bytes, "0"));
    return `\\X${bytes}\\${digits.join("").toUpperCase()}\\X0\\`;
  });
  return `'${encoded.replaceAll("'", "''")}'`;
}
