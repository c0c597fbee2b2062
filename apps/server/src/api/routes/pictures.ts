import type { Route } from "../route.ts";

export const pictureRoutes: Route[] = [];
