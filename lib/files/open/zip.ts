import { Inflate } from "fflate";
import { InputError, isInputError } from "@/lib/exact/input-error";
import { checkLimit, type Limits } from "../limits";

// fflate's own unzip believes the sizes that an archive declares, and checks no CRC.
const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
/** Deflate expands at most about a thousandfold, so one step cannot overshoot by more than 8 MB. */
const STEP_BYTES = 8192;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit += 1) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  return ~bytes.reduce((crc, byte) => (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0) ^ (crc >>> 8), -1) >>> 0;
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  const inflater = new Inflate((chunk) => {
    // Throws as soon as the data outgrows its declared size.
    bytes.set(chunk, length);
    length += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP_BYTES) {
    inflater.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
  }
  return bytes;
}

/** Any offset out of range, bad stream or wrong checksum means the same to the user. */
function orDamaged<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (isInputError(error)) throw error;
    throw InputError.at(
      "",
      "The file is damaged or cut short, and cannot be unpacked. Save or download it again.",
    );
  }
}

/** An archive's files by path. Each is unpacked when it is called for. */
export type Archive = Map<string, () => Uint8Array>;

/** `budget` is shared by everything unpacked from one upload. */
export function openZip(bytes: Uint8Array, budget: { unpackedBytes: number }, limits: Limits): Archive {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  const unpack = (entry: number): Uint8Array => {
    if (u16(entry + 8) & 1)
      throw InputError.at("", "The file is protected by a password. Save a copy without one.");
    let wide = entry + 46 + u16(entry + 28);
    const extrasEnd = wide + u16(entry + 30);
    while (wide < extrasEnd && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    wide -= 4;
    const field = (at: number): number => (u32(at) === IN_ZIP64_FIELD ? u64((wide += 8)) : u32(at));
    const [size, packedSize, header] = [field(entry + 24), field(entry + 20), field(entry + 42)];
    budget.unpackedBytes += Math.max(size, packedSize);
    checkLimit("unpackedBytes", budget.unpackedBytes, limits);

    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const packed = bytes.subarray(start, start + packedSize);
    const content = u16(entry + 10) === STORED ? packed : inflate(packed, size);
    if (crc32(content) !== u32(entry + 16)) throw new Error("Wrong checksum");
    return content;
  };

  return orDamaged(() => {
    let end = bytes.length - 22;
    while (u32(end) !== END_OF_DIRECTORY) end -= 1;
    const zip64 = end >= 20 && u32(end - 20) === ZIP64_LOCATOR;
    const archive: Archive = new Map();
    for (let at = zip64 ? u64(u64(end - 12) + 48) : u32(end + 16); u32(at) === DIRECTORY_ENTRY;) {
      const entry = at;
      const path = new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + u16(at + 28)));
      archive.set(path.replaceAll("\\", "/"), () => orDamaged(() => unpack(entry)));
      at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32);
    }
    return archive;
  });
}
