/** Bytes of their own buffer, which is what a `Blob` or a `Response` takes. */
type Bytes = Uint8Array<ArrayBuffer>;
