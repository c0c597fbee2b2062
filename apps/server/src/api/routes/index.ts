import { z } from "zod";
import { describeApi } from "../openapi/describe-api.ts";
import { type Route, route } from "../route.ts";
import { branchRoutes } from "./branches.ts";
import { commentRoutes } from "./comments.ts";
import { fileRoutes } from "./files.ts";
import { linkViewRoutes } from "./link-views.ts";
import { linkRoutes } from "./links.ts";
import { memberRoutes } from "./members.ts";
import { peopleRoutes } from "./people.ts";
import { pictureRoutes } from "./pictures.ts";
import { projectRoutes } from "./projects.ts";
import { tokenRoutes } from "./tokens.ts";
import { versionRoutes } from "./versions.ts";

const health = route("GET", "/api/health", {
  summary: "Whether the server and its database are ready",
  needs: "anyone",
  reply: z.object({ status: z.literal("ok") }),
  async handle({ store }) {
    await store.ping();
    return { status: "ok" as const };
  },
});

let description: string | undefined;

const openApi = route("GET", "/api/openapi.json", {
  summary: "The OpenAPI 3.1 description of these routes",
  needs: "anyone",
  produces: ["application/json"],
  async handle() {
    description ??= JSON.stringify(describeApi(ROUTES));
    return new Response(description, { headers: { "Content-Type": "application/json" } });
  },
});

export const ROUTES: Route[] = [
  health,
  openApi,
  ...peopleRoutes,
  ...tokenRoutes,
  ...projectRoutes,
  ...pictureRoutes,
  ...fileRoutes,
  ...versionRoutes,
  ...branchRoutes,
  ...linkRoutes,
  ...linkViewRoutes,
  ...memberRoutes,
  ...commentRoutes,
];
