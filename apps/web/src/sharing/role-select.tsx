import type { ReactNode } from "react";
import { Select } from "../ui/select.tsx";
import { GRANTED_ROLES, type GrantedRole, ROLES } from "./roles.ts";

const OPTIONS = GRANTED_ROLES.map((value) => ({ value, label: ROLES[value].name }));

export function RoleSelect(props: { value: GrantedRole; onChange: (role: GrantedRole) => void }): ReactNode {
  return <Select label="Role" options={OPTIONS} {...props} />;
}
