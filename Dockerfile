FROM node:20-bookworm-slim AS base
WORKDIR /app

FROM base AS build
COPY . .
RUN npm install --global "$(node -p 'require("./package.json").packageManager')"
RUN pnpm install --frozen-lockfile && pnpm build
# Keep only what the two apps need in order to run.
RUN rm -rf node_modules apps/*/node_modules packages/*/node_modules bench .turbo apps/web/.next/cache \
  && pnpm install --frozen-lockfile --offline --prod --filter "./apps/*..."

FROM base
COPY --from=build --chown=node:node /app .
RUN install -d -o node -g node -m 700 /data /backups
USER node
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 TAUTLINE_DATA=/data LOG_LEVEL=info
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((r) => process.exit(r.ok ? 0 : 1))"]
# Not through npm, so that SIGTERM reaches the server, which stores every edit before it exits.
CMD ["node", "apps/server/dist/main.js"]
