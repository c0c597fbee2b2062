import * as z from "zod";

export const roleSchema = z.enum(["viewer", "commenter", "editor", "owner"]);
export type Role = z.infer<typeof roleSchema>;

export function canEdit(role: Role | undefined): boolean {
  return role === "editor" || role === "owner";
}
