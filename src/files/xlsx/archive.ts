import { damaged } from "../file-error";
import { checkUnpackedSize } from "../limits";

// A ZIP archive, by PKWARE's APPNOTE. The usual small libraries neither check its sums nor stop at the size that an
// entry declares, so a damaged file could change a digit, and a small one could unpack for minutes.

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64 = 0xffffffff;
const LONGEST_BLOCK = 0xffff;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0);

interface Entry {
  isStored: boolean;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

function readDirectory(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const word = (at: number): number => view.getUint32(at, true);
  const long = (at: number): number => word(at) + 2 ** 32 * word(at + 4);

  let end = bytes.length - 22;
  while (word(end) !== END_OF_DIRECTORY) end--;
  let at = word(end - 20) === ZIP64_LOCATOR ? long(long(end - 12) + 48) : word(end + 16);

  const entries = new Map<string, Entry>();
  while (word(at) === DIRECTORY_ENTRY) {
    let extra = at + 46 + short(at + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extra));
    const extraEnd = extra + short(at + 30);
    while (extra < extraEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let wide = 0;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      word(at + field) === IN_ZIP64 ? long(extra + 4 + 8 * wide++) : word(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const packed = bytes.subarray(start, start + packedSize);
    entries.set(name.toLowerCase(), { isStored: short(at + 10) === 0, checksum: word(at + 16), size, packed });
    at = extraEnd + short(at + 32);
  }
  return entries;
}

/** Bytes as the uncompressed blocks of RFC 1951, each after its length and that length's complement. */
function asDeflated(content: Uint8Array<ArrayBuffer>): BlobPart[] {
  const pieces: BlobPart[] = [];
  for (let start = 0, isLast = false; !isLast; start += LONGEST_BLOCK) {
    const block = content.subarray(start, start + LONGEST_BLOCK);
    const { length } = block;
    isLast = start + LONGEST_BLOCK >= content.length;
    pieces.push(Uint8Array.of(Number(isLast), length, length >> 8, ~length, ~length >> 8), block);
  }
  return pieces;
}

/** Dressed as gzip, so that the platform checks the sum. */
function unpack({ isStored, checksum, size, packed }: Entry): ReadableStream<Uint8Array> {
  const content = packed as Uint8Array<ArrayBuffer>;
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, checksum, true);
  trailer.setUint32(4, size, true);
  const pieces = [GZIP_HEADER, ...(isStored ? asDeflated(content) : [content]), trailer];
  return new Blob(pieces).stream().pipeThrough(new DecompressionStream("gzip"));
}

export class Archive {
  private readonly entries: Map<string, Entry>;
  private unpackedBytes = 0;

  constructor(
    bytes: Uint8Array,
    private readonly fileName: string,
  ) {
    this.entries = readDirectory(bytes);
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  async read(path: string, onText: (piece: string) => void): Promise<void> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged(this.fileName);
    checkUnpackedSize(this.fileName, (this.unpackedBytes += entry.size));
    const reader = unpack(entry).getReader();
    const decoder = new TextDecoder();
    let bytesLeft = entry.size;
    try {
      for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
        if ((bytesLeft -= piece.value.length) < 0) throw damaged(this.fileName);
        onText(decoder.decode(piece.value, { stream: true }));
      }
    } finally {
      await reader.cancel();
    }
  }
}
