/** Seeded random numbers, a block at a time, so that the loops stay in registers and in the processor's cache. */

const HALF_RANGE = 2 ** 31;

/** Marsaglia and Tsang's ziggurat for the normal law: 128 layers of equal area, the lowest with the tail past `EDGE`. */
const LAYERS = 128;
const EDGE = 3.442619855899;
const LAYER_AREA = 9.91256303526217e-3;

const bell = (x: number): number => Math.exp((-x * x) / 2);

/** The half-width of each layer from the lowest up, and 0 for the peak. */
const WIDTHS = new Float64Array(LAYERS + 1);
WIDTHS[0] = LAYER_AREA / bell(EDGE);
for (let layer = 1, width = EDGE; layer < LAYERS; layer++) {
  WIDTHS[layer] = width;
  width = Math.sqrt(-2 * Math.log(LAYER_AREA / width + bell(width)));
}

/** The low seven bits of a word choose the layer, and the other 25 the place across it. */
const placeOf = (word: number): number => ((word >> 7) + 0.5) / 2 ** 24;

export const BLOCK = 1024;

/** Doty-Humphrey's sfc32 generator. Its counter keeps the period above 2³², whatever the seed. */
export class RandomBlocks {
  private readonly state: Int32Array;
  private readonly words = new Int32Array(BLOCK);
  private readonly spare = new Int32Array(1);

  constructor(seed: number) {
    this.state = Int32Array.of(0, seed % 2 ** 32, Math.floor(seed / 2 ** 32), 1);
    // The first words of neighbouring seeds are alike.
    this.fill(this.words);
  }

  /** Sets the block to normal values about zero. */
  setNormal(block: Float64Array, sigma: number): void {
    const { words } = this;
    this.fill(words);
    for (let index = 0; index < BLOCK; index++) {
      const word = words[index] as number;
      const layer = word & (LAYERS - 1);
      const x = placeOf(word) * (WIDTHS[layer] as number);
      block[index] = sigma * (Math.abs(x) < (WIDTHS[layer + 1] as number) ? x : this.normalAtEdge(word));
    }
  }

  /** Adds to the block values spread evenly over ±`half`. */
  addUniform(block: Float64Array, half: number): void {
    const { words } = this;
    const scale = half / HALF_RANGE;
    this.fill(words);
    for (let index = 0; index < BLOCK; index++) {
      block[index] = (block[index] as number) + scale * (words[index] as number);
    }
  }

  private fill(words: Int32Array): void {
    const { state } = this;
    let a = state[0] as number;
    let b = state[1] as number;
    let c = state[2] as number;
    let counter = state[3] as number;
    for (let index = 0; index < words.length; index++) {
      const word = (a + b + counter) | 0;
      counter = (counter + 1) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + word) | 0;
      words[index] = word;
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = counter;
  }

  private word(): number {
    this.fill(this.spare);
    return this.spare[0] as number;
  }

  /** Between 0 and 1, and neither. */
  private share(): number {
    return ((this.word() >>> 0) + 0.5) / 2 ** 32;
  }

  /** About one draw in forty falls where its layer overhangs the curve, and is tested against the curve itself. */
  private normalAtEdge(first: number): number {
    for (let word = first; ; word = this.word()) {
      const layer = word & (LAYERS - 1);
      const [outer, inner] = [WIDTHS[layer] as number, WIDTHS[layer + 1] as number];
      const x = placeOf(word) * outer;
      if (Math.abs(x) < inner) return x;
      if (layer === 0) return Math.sign(x) * this.beyondEdge();
      if (bell(outer) + this.share() * (bell(inner) - bell(outer)) < bell(x)) return x;
    }
  }

  private beyondEdge(): number {
    for (;;) {
      const x = -Math.log(this.share()) / EDGE;
      if (-2 * Math.log(this.share()) > x * x) return EDGE + x;
    }
  }
}
