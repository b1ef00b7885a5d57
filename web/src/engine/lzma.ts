// Unpacks the .lzma format, as web/bundle writes it: with the size in the header. Browsers bring
// gzip, but that leaves the engine two fifths larger, and the build takes nothing from npm.

const HEADER_SIZE = 13;
const STATES = 12;
/** States from here on follow a match, and those before it a literal. */
const AFTER_MATCH = 7;
const STATE_AFTER_LITERAL = [0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 4, 5];
const MOST_PLACES = 16;

/** The chances, in 2048ths, that each of so many bits is 0. They adapt as bits are read. */
const model = (size: number) => new Uint16Array(size).fill(1024);

class RangeDecoder {
  // Both numbers are unsigned. An array holds them as such, where a field would box them.
  private readonly registers = new Uint32Array([0xffffffff, 0]);
  private next = 5;

  constructor(private readonly input: Uint8Array) {
    this.registers[1] = new DataView(input.buffer, input.byteOffset).getUint32(1);
  }

  /** Damage anywhere in the input all but surely leaves a remainder. */
  get endedCleanly(): boolean {
    return this.registers[1] === 0 && this.next === this.input.length;
  }

  bit(chances: Uint16Array, at: number): number {
    const chance = chances[at] ?? 0;
    const bit = this.split(((this.registers[0] ?? 0) >>> 11) * chance, false);
    chances[at] = bit ? chance - (chance >>> 5) : chance + ((2048 - chance) >>> 5);
    return bit;
  }

  /** Bits that have no model, from the highest. */
  plain(bits: number): number {
    let value = 0;
    for (let i = 0; i < bits; i++) value = 2 * value + this.split((this.registers[0] ?? 0) >>> 1, true);
    return value;
  }

  /** Bits from the highest, each modelled by those before it. */
  tree(chances: Uint16Array, start: number, bits: number): number {
    let node = 1;
    for (let i = 0; i < bits; i++) node = 2 * node + this.bit(chances, start + node);
    return node - (1 << bits);
  }

  /** The same from the lowest. */
  reversedTree(chances: Uint16Array, start: number, bits: number): number {
    let value = 0;
    for (let i = 0, read = this.tree(chances, start, bits); i < bits; i++) value = 2 * value + ((read >> i) & 1);
    return value;
  }

  private split(bound: number, evenly: boolean): number {
    let range = this.registers[0] ?? 0;
    let code = this.registers[1] ?? 0;
    const bit = code >= bound ? 1 : 0;
    range = bit && !evenly ? range - bound : bound;
    if (bit) code -= bound;
    if (range < 1 << 24) {
      range <<= 8;
      code = (code << 8) | (this.input[this.next++] ?? 0);
    }
    this.registers[0] = range;
    this.registers[1] = code;
    return bit;
  }
}

function lengthReader(coder: RangeDecoder): (place: number) => number {
  const [choice, short, medium, long] = [model(2), model(8 * MOST_PLACES), model(8 * MOST_PLACES), model(256)];
  return (place) => {
    if (!coder.bit(choice, 0)) return 2 + coder.tree(short, 8 * place, 3);
    return coder.bit(choice, 1) ? 18 + coder.tree(long, 0, 8) : 10 + coder.tree(medium, 8 * place, 3);
  };
}

function distanceReader(coder: RangeDecoder): (length: number) => number {
  const [slots, near, lowest] = [model(4 * 64), model(128), model(16)];
  return (length) => {
    const slot = coder.tree(slots, 64 * Math.min(length - 2, 3), 6);
    if (slot < 4) return 1 + slot;
    const bits = (slot >> 1) - 1;
    const base = ((2 + (slot & 1)) << bits) >>> 0;
    if (slot < 14) return 1 + base + coder.reversedTree(near, base - slot, bits);
    return 1 + base + 16 * coder.plain(bits - 4) + coder.reversedTree(lowest, 0, 4);
  };
}

/** A byte after a match. While its bits agree with the byte that the match would have gone on with, that is their context. */
function byteAfterMatch(coder: RangeDecoder, chances: Uint16Array, start: number, expected: number): number {
  let node = 1;
  for (let shift = 7, agreeing = true; shift >= 0; shift--) {
    const expectedBit = (expected >> shift) & 1;
    const bit = coder.bit(chances, start + (agreeing ? 256 * (1 + expectedBit) : 0) + node);
    agreeing &&= bit === expectedBit;
    node = 2 * node + bit;
  }
  return node - 256;
}

export function unpackLzma(packed: ArrayBuffer): Uint8Array<ArrayBuffer> {
  const header = new DataView(packed);
  const settings = header.getUint8(0);
  const contextBits = settings % 9;
  const literalPlaces = 1 << (Math.floor(settings / 9) % 5);
  const places = 1 << Math.floor(settings / 45);
  const out = new Uint8Array(header.getUint32(5, true));

  const coder = new RangeDecoder(new Uint8Array(packed, HEADER_SIZE));
  const literals = model((768 * literalPlaces) << contextBits);
  const [isMatch, isLong] = [model(STATES * MOST_PLACES), model(STATES * MOST_PLACES)];
  const [isRepeat, isOlder] = [model(STATES), model(3 * STATES)];
  const [newLength, repeatLength, newDistance] = [lengthReader(coder), lengthReader(coder), distanceReader(coder)];
  const recent = [1, 1, 1, 1];
  let distance = 1;

  for (let at = 0, state = 0; at < out.length; ) {
    const place = at & (places - 1);
    const afterMatch = state >= AFTER_MATCH;
    if (!coder.bit(isMatch, state * MOST_PLACES + place)) {
      const previous = at > 0 ? (out[at - 1] ?? 0) : 0;
      const start = 768 * (((at & (literalPlaces - 1)) << contextBits) + (previous >> (8 - contextBits)));
      out[at] = afterMatch
        ? byteAfterMatch(coder, literals, start, out[at - distance] ?? 0)
        : coder.tree(literals, start, 8);
      at++;
      state = STATE_AFTER_LITERAL[state] ?? 0;
      continue;
    }

    let length: number;
    let age = 3;
    if (coder.bit(isRepeat, state)) {
      for (age = 0; age < 3 && coder.bit(isOlder, age * STATES + state); ) age++;
      const single = age === 0 && !coder.bit(isLong, state * MOST_PLACES + place);
      length = single ? 1 : repeatLength(place);
      distance = recent[age] ?? 0;
      state = afterMatch ? 11 : single ? 9 : 8;
    } else {
      length = newLength(place);
      distance = newDistance(length);
      state = afterMatch ? 10 : 7;
    }
    for (; age > 0; age--) recent[age] = recent[age - 1] ?? 0;
    recent[0] = distance;
    if (distance > at) break;
    for (const end = at + length; at < end; at++) out[at] = out[at - distance] ?? 0;
  }
  if (!coder.endedCleanly) throw new Error("The packed engine is damaged.");
  return out;
}
