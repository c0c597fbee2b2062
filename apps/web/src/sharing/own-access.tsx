import { Users } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { toast } from "sonner";
import { ProjectApi } from "../api/client.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Popover, PopoverNote } from "../ui/popover.tsx";
import type { LiveProject } from "../workspace/live-project.ts";
import { leaveProject } from "./calls.ts";
import { type GrantedRole, outranks, ROLES } from "./roles.ts";

interface OwnAccessProps {
  live: LiveProject;
  role: GrantedRole;
}

const READING_MS = 8_000;

/** What somebody other than the owner may do, word of any change in it, and the way out. */
export function OwnAccess({ live, role }: OwnAccessProps): ReactNode {
  const { projectId, token } = live.api;
  const [leaving, setLeaving] = useState(false);
  useRoleNews(role);
  useMembershipNews(live);

  return (
    <Popover
      title="Your access"
      trigger={
        <IconButton label="Your access">
          <Users />
        </IconButton>
      }
    >
      <PopoverNote>
        {token ? "Your link lets you" : "As a member, you can"} {ROLES[role].may}. Only its owner can share
        it.
      </PopoverNote>
      <Button onClick={() => setLeaving(true)}>Leave project…</Button>
      {leaving && (
        <Dialog
          title="Leave this project?"
          description="It goes from your list, and you stop being a member if you are one. To return you need a link, or its owner’s invitation."
          confirm="Leave project"
          danger
          onConfirm={() => leaveProject(projectId).then(() => location.assign("/"))}
          onClose={() => setLeaving(false)}
        />
      )}
    </Popover>
  );
}

function useRoleNews(role: GrantedRole): void {
  const told = useRef(role);
  useEffect(() => {
    if (told.current === role) return;
    told.current = role;
    toast(`Your role is now ${role}. You can ${ROLES[role].may}.`, { id: "role", duration: READING_MS });
  }, [role]);
}

/** A page opened by a link keeps the link's role, so a higher one is offered instead of forced by a reload. */
function useMembershipNews({ api, connection }: LiveProject): void {
  useEffect(() => {
    if (!api.token) return;
    const { projectId } = api;
    return connection.onChanged(async (what) => {
      if (what !== "members") return;
      const own = await new ProjectApi(projectId).get().catch(() => undefined);
      const { role, ended } = connection.state;
      if (ended || !role || !own || !outranks(own.role, role)) return void toast.dismiss("membership");
      toast(`As a member, you can now ${ROLES[own.role].may}.`, {
        id: "membership",
        duration: Number.POSITIVE_INFINITY,
        action: (
          <Button size="small" onClick={() => location.replace(`/p/${projectId}`)}>
            Open as {own.role}
          </Button>
        ),
      });
    });
  }, [api, connection]);
}
