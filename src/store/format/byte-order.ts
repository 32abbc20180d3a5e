type WideArray = Uint16Array | Int32Array;

interface WideArrayType<Array> {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Array;
  BYTES_PER_ELEMENT: number;
}

const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Stored numbers are little-endian, so that a file opens on any machine. */
function inStoredOrder(bytes: Buffer, width: number): Buffer {
  if (IS_LITTLE_ENDIAN) return bytes;
  return width === 2 ? bytes.swap16() : bytes.swap32();
}

/** Takes the array over. */
export function toBytes(array: WideArray): Uint8Array {
  return inStoredOrder(
    Buffer.from(array.buffer, array.byteOffset, array.byteLength),
    array.BYTES_PER_ELEMENT,
  );
}

/** Takes the bytes over. */
export function fromBytes<Array extends WideArray>(
  bytes: Uint8Array,
  type: WideArrayType<Array>,
): Array {
  const width = type.BYTES_PER_ELEMENT;
  // A driver's buffer need not be aligned.
  const { buffer, byteOffset, length } =
    bytes.byteOffset % width === 0 ? bytes : new Uint8Array(bytes);
  inStoredOrder(Buffer.from(buffer, byteOffset, length), width);
  return new type(buffer, byteOffset, length / width);
}
