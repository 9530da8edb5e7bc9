// The build gzips each runtime file. It may arrive so, gzipped once more, or already unpacked.

/** @param {Bytes} bytes */
export const isGzip = (bytes) => bytes[0] === 0x1f && bytes[1] === 0x8b;

/**
 * Resolves to the file's content, or to undefined if it is damaged.
 * It uses nothing else of this module, since a worker runs its source.
 * @param {Bytes} packed
 * @param {string} sha256
 * @param {number} size
 */
export async function unpackAndVerify(packed, sha256, size) {
  let bytes = packed;
  while (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
    const unpacked = await new Response(stream).arrayBuffer().catch(() => new ArrayBuffer(0));
    bytes = new Uint8Array(unpacked);
  }
  if (bytes.length !== size) return undefined;
  // Plain http has no hashing; there gzip's own checksum remains.
  if (!crypto.subtle) return bytes;
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  const isSound =
    Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") === sha256;
  return isSound ? bytes : undefined;
}
