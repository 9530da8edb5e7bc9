// The members of a zip file that the build wrote, which are stored as they are.
const MEMBER = 0x04034b50;
const HEADER_BYTES = 30;

export function* members(zip) {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  for (let at = 0; view.getUint32(at, true) === MEMBER; ) {
    const nameEnd = at + HEADER_BYTES + view.getUint16(at + 26, true);
    const start = nameEnd + view.getUint16(at + 28, true);
    const end = start + view.getUint32(at + 18, true);
    yield [
      new TextDecoder().decode(zip.subarray(at + HEADER_BYTES, nameEnd)),
      zip.subarray(start, end),
    ];
    at = end;
  }
}
