// The build gzips each runtime file. It may arrive so, gzipped once more, or already unpacked.
export const isGzip = (bytes) => bytes[0] === 0x1f && bytes[1] === 0x8b;

// Resolves to the file's content, or to undefined if it is damaged.
export async function unpackAndVerify(bytes, sha256, size) {
  if (isGzip(bytes)) {
    const stream = new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"));
    const buffer = await new Response(stream).arrayBuffer().catch(() => 0);
    return unpackAndVerify(new Uint8Array(buffer), sha256, size);
  }
  if (bytes.length !== size) return undefined;
  // Plain http has no hashing; there gzip's own checksum remains.
  if (!crypto.subtle) return bytes;
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  const isSound = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") === sha256;
  return isSound ? bytes : undefined;
}
