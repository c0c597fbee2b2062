import { randomBytes } from "node:crypto";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { onTheWire } from "./wire.ts";

test("a stock client reads messages on both sides of each change in the header's form", async () => {
  const messages = [0, 1, 125, 126, 127, 256, 65_535, 65_536, 3_000_000].map((length) => randomBytes(length));
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  onTestFinished(() => server.close());
  server.on("connection", (socket, request) => {
    for (const message of messages) request.socket.write(onTheWire(message));
    socket.close();
  });
  await once(server, "listening");

  const client = new WebSocket(`ws://127.0.0.1:${(server.address() as AddressInfo).port}`);
  const same: boolean[] = [];
  client.on("message", (data: Buffer, isBinary) =>
    same.push(isBinary && messages[same.length]?.equals(data) === true),
  );
  await once(client, "close");
  expect(same).toEqual(messages.map(() => true));
});
