// A zip without compression. The build takes nothing from npm, and Go's archive/zip would weigh on
// every download.

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) crc = (CRC_TABLE[(crc ^ byte) & 255] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

const u16 = (value: number) => [value & 255, (value >>> 8) & 255];
const u32 = (value: number) => [...u16(value), ...u16(value >>> 16)];

const VERSION = u16(20);
const FIRST_OF_JANUARY_1980 = u32(0x210000);

export async function zip(files: Map<string, Blob>): Promise<Blob> {
  const parts: BlobPart[] = [];
  const directory: number[] = [];
  let offset = 0;
  for (const [fileName, blob] of files) {
    const name = new TextEncoder().encode(fileName);
    const crc = crc32(new Uint8Array(await blob.arrayBuffer()));
    const entry = [
      VERSION,
      u32(0),
      FIRST_OF_JANUARY_1980,
      u32(crc),
      u32(blob.size),
      u32(blob.size),
      u32(name.length),
    ].flat();
    const header = new Uint8Array([...u32(0x04034b50), ...entry, ...name]);
    directory.push(...u32(0x02014b50), ...VERSION, ...entry, ...u16(0), ...u32(0), ...u32(0), ...u32(offset), ...name);
    parts.push(header, blob);
    offset += header.length + blob.size;
  }
  const end = [
    u32(0x06054b50),
    u32(0),
    u16(files.size),
    u16(files.size),
    u32(directory.length),
    u32(offset),
    u16(0),
  ].flat();
  return new Blob([...parts, new Uint8Array(directory), new Uint8Array(end)], { type: "application/zip" });
}
