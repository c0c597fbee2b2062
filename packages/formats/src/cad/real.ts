/** The shortest digits that read back as the same number, with the point and capital E that STEP demands. */
export function real(value: number): string {
  const [digits = "", exponent] = String(value).split("e");
  return `${digits}${digits.includes(".") ? "" : ".0"}${exponent ? `E${exponent}` : ""}`;
}
