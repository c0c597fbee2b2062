import type { Route } from "../route.ts";

export const linkViewRoutes: Route[] = [];
