import type { Role } from "@tautline/document";

/** A role that a link or a membership can give. */
export type GrantedRole = Exclude<Role, "owner">;

export const ROLES: Record<Role, { name: string; rank: number; may: string }> = {
  viewer: { name: "Viewer", rank: 0, may: "view this project, but not change it" },
  commenter: { name: "Commenter", rank: 1, may: "view and comment on this project, but not change it" },
  editor: { name: "Editor", rank: 2, may: "edit this project" },
  owner: { name: "Owner", rank: 3, may: "edit and share this project" },
};

export const GRANTED_ROLES: readonly GrantedRole[] = ["editor", "commenter", "viewer"];

export function outranks(role: Role | null | undefined, other: Role): role is Role {
  return role ? ROLES[role].rank > ROLES[other].rank : false;
}
