# Two servers behind a proxy, with PostgreSQL and Redis. docs/operations.md says how to run it.
name: tautline

x-server: &server
  build: .
  init: true
  restart: unless-stopped
  # The server allows itself 30 seconds to store what it holds.
  stop_grace_period: 35s
  environment:
    DATABASE_URL: postgresql://tautline@postgres/tautline
    # Apart from the address, where a password would have to be percent-encoded.
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    REDIS_URL: redis://redis
    PUBLIC_URL: ${PUBLIC_URL:-http://localhost}
    # Caddy, which gives each caller's address for the rate limits.
    TRUSTED_PROXIES: 1
    GUESTS: ${GUESTS:-on}
    SIGN_UP: ${SIGN_UP:-on}
    SMTP_URL: ${SMTP_URL:-}
    MAIL_FROM: ${MAIL_FROM:-}
    METRICS_TOKEN: ${METRICS_TOKEN:-}
    LOG_LEVEL: ${LOG_LEVEL:-info}
  volumes:
    - backups:/backups
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }

services:
  server-1: *server
  server-2: *server

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: tautline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which stays closed while the image first sets the database up.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=tautline]
      interval: 2s
      retries: 30

  redis:
    image: redis:7
    restart: unless-stopped
    # It only relays, and has nothing to keep.
    command: [redis-server, --save, ""]

  proxy:
    image: caddy:2
    restart: unless-stopped
    ports: ["80:80", "443:443"]
    environment:
      PUBLIC_URL: ${PUBLIC_URL:-http://localhost}
      SERVERS: server-1:3000 server-2:3000
    volumes:
      - ./deploy/Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    depends_on: [server-1, server-2]

volumes:
  backups:
  certificates:
  postgres:
