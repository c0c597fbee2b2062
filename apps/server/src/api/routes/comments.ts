import type { Route } from "../route.ts";

export const commentRoutes: Route[] = [];
