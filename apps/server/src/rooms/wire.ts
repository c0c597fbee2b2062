const FINAL_BINARY = 0x82;
const LENGTH_IN_16_BITS = 126;
const LENGTH_IN_64_BITS = 127;

const framed = new WeakMap<Uint8Array, Buffer>();

/** A message as one unmasked WebSocket frame (RFC 6455, 5.2). A broadcast's sockets all get the same bytes. */
export function onTheWire(message: Uint8Array): Buffer {
  let bytes = framed.get(message);
  if (!bytes) {
    bytes = Buffer.concat([headerFor(message.length), message]);
    framed.set(message, bytes);
  }
  return bytes;
}

function headerFor(length: number): Uint8Array {
  if (length < LENGTH_IN_16_BITS) return Uint8Array.of(FINAL_BINARY, length);
  if (length < 2 ** 16) return Uint8Array.of(FINAL_BINARY, LENGTH_IN_16_BITS, length >> 8, length & 0xff);
  const header = Buffer.alloc(10);
  header.set([FINAL_BINARY, LENGTH_IN_64_BITS]);
  header.writeBigUInt64BE(BigInt(length), 2);
  return header;
}
