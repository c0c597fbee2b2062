import { designSchema } from "@tautline/document";
import { z } from "zod";
import { previewPath } from "../../previews/preview.ts";
import { previewOf } from "../../previews/preview-cache.ts";
import { ApiError } from "../errors.ts";
import { type Route, route } from "../route.ts";
import { timeSchema } from "./fields.ts";

export const linkViewRoutes: Route[] = [
  route("GET", "/api/link/design", {
    summary: "What the bearer token's link shows: its one version, or else the design as committed",
    needs: "anyone",
    limit: "heavy",
    reply: z.object({
      name: z.string().describe("The version's name, or else the project's"),
      savedAt: timeSchema.optional().describe("When the version was saved; a live link has none"),
      design: designSchema,
      previewPath: z.string(),
    }),
    async handle({ store, token }) {
      if (token === undefined)
        throw new ApiError("unauthenticated", "Send a link's token in Authorization: Bearer.");
      const view = await store.linkViews.open(token);
      const { projectId, name, version } = view;
      const design = version
        ? (await store.versions.get(projectId, version.id)).design
        : await store.projects.design(projectId);
      return { name, savedAt: version?.savedAt, design, previewPath: previewPath(view) };
    },
  }),

  route("GET", "/api/previews/:linkId", {
    summary: "A 1200 × 630 picture of what a link shows, for as long as the link lasts",
    needs: "anyone",
    limit: "heavy",
    produces: ["image/png"],
    async handle({ store, params }) {
      const png = await previewOf(store, await store.linkViews.find(params.linkId));
      return new Response(png, { headers: { "Content-Type": "image/png", "X-Robots-Tag": "noindex" } });
    },
  }),
];
