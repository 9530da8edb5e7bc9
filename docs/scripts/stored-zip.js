// Reading a zip file that the build wrote, whose members are stored as they are.
const MEMBER_SIGNATURE = 0x04034b50;
// A member's header, and where its lengths stand in it.
const HEADER_BYTES = 30;
const CONTENT_LENGTH_AT = 18;
const NAME_LENGTH_AT = 26;
const EXTRA_LENGTH_AT = 28;

/**
 * @param {Bytes} zip
 * @returns {Generator<[path: string, content: Bytes]>}
 */
export function* members(zip) {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  for (let at = 0; view.getUint32(at, true) === MEMBER_SIGNATURE; ) {
    const nameEnd = at + HEADER_BYTES + view.getUint16(at + NAME_LENGTH_AT, true);
    const start = nameEnd + view.getUint16(at + EXTRA_LENGTH_AT, true);
    const end = start + view.getUint32(at + CONTENT_LENGTH_AT, true);
    const path = new TextDecoder().decode(zip.subarray(at + HEADER_BYTES, nameEnd));
    yield [path, zip.subarray(start, end)];
    at = end;
  }
}
