const HIDDEN = "[hidden]";

/** In each pattern the first group is kept, and the rest is a secret. */
const SECRET_PATTERNS = [
  // Up to the last @, because people leave @ and / unescaped in passwords.
  /(\b(?:postgres|postgresql|rediss?):\/\/[^\s:/]*:)\S+(?=@)/gi,
  /(:\/\/[^\s:/]*:)[^\s/]+(?=@)/g,
  /((?:\/|%2F)(?:s|embed)(?:\/|%2F))(?!:token\b)[^\s/?#"']+/g,
  /(\btlp_)[\w-]+/g,
  /((?:token|password|secret)=)[^\s&;"']+/gi,
  /((?:token|password|secret)["']?: *["'])[^"'\n]+/gi,
  /(\bBearer +)[^\s"']+/gi,
  /(\b(?:cookie|authorization)["']?: *)[^\n]+/gi,
  // A link's token on its own, as in a database's complaint about a row.
  /()[0-9a-f]{48,}/gi,
];

const SECRET_FIELD = /token|password|secret|cookie|authorization/i;

export function hideSecrets(text: string): string {
  return SECRET_PATTERNS.reduce((rest, pattern) => rest.replace(pattern, `$1${HIDDEN}`), text);
}

/** A reviver for `JSON.parse` that hides fields by their name, and secrets inside any other text. */
export function hideSecretFields(name: string, value: unknown): unknown {
  if (SECRET_FIELD.test(name)) return HIDDEN;
  return typeof value === "string" ? hideSecrets(value) : value;
}
