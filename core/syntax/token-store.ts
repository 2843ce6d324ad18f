import { firstNumberWhere } from './source';
import { modelOf, movedTo, type Token, type Tokens } from './token';

const NO_STARTS = new Int32Array(0);
const NO_MODELS = new Uint16Array(0);

const widthOf = ({ start, end }: Token): number => end - start;

/** A list of tokens at 6 bytes each, where objects would take 72. Of those that read the same, only the first is kept. */
export class TokenStore implements Tokens {
  length = 0;
  private starts = NO_STARTS;
  /** For each token, the index of its model. It is widened if there are ever too many of those. */
  private modelIndexes: Uint16Array | Int32Array = NO_MODELS;
  readonly models: Token[] = [];
  /** By kind, and then by text. A token that is not as wide as its text goes by its width. */
  private readonly indexes = new Map<string, Map<string | number, number>>();
  private objects?: Token[];

  /** It takes at most `capacity` tokens. Room that is never written to costs no memory, while growing would. */
  constructor(private readonly capacity: number) {}

  static of(tokens: Iterable<Token>, capacity: number): TokenStore {
    const store = new TokenStore(capacity);
    for (const token of tokens) store.push(token);
    store.close();
    return store;
  }

  push(token: Token): void {
    this.append(token.start, this.indexOfModel(token));
  }

  /** Gives a function that adds the other store's token at an index. It is quicker than `push`. */
  copierFrom(other: TokenStore): (index: number) => void {
    const own = new Array<number | undefined>(other.models.length);
    return (index) => {
      const model = other.modelIndexes[index];
      this.append(other.starts[index], (own[model] ??= this.indexOfModel(other.models[model])));
    };
  }

  /** Lets go of what only `push` needs. */
  close(): void {
    this.indexes.clear();
  }

  /** A new object at each call. A negative index counts from the end. */
  at(index: number): Token | undefined {
    if (index < 0) index += this.length;
    if (index < 0 || index >= this.length) return undefined;
    return movedTo(this.starts[index], this.models[this.modelIndexes[index]]);
  }

  *[Symbol.iterator](): Iterator<Token> {
    for (let index = 0; index < this.length; index++) yield this.at(index) as Token;
  }

  slice(from: number, to: number): Token[] {
    return Array.from({ length: to - from }, (_, index) => this.at(from + index) as Token);
  }

  /** The index of the first token for which `holds` is true, given that it stays true from there on. */
  firstIndexWhere(holds: (token: Token) => boolean): number {
    return firstNumberWhere(this.length, (index) => holds(this.at(index) as Token));
  }

  /** The same objects at each call. */
  get unpacked(): readonly Token[] {
    return (this.objects ??= this.slice(0, this.length));
  }

  /** The tokens of which `holds`, which does not look at their places, is true. Quick where there is none. */
  *where(holds: (model: Token) => boolean): Generator<Token> {
    const wanted = this.models.map(holds);
    if (!wanted.includes(true)) return;
    for (let index = 0; index < this.length; index++)
      if (wanted[this.modelIndexes[index]]) yield this.at(index) as Token;
  }

  private append(start: number, model: number): void {
    if (this.length === 0) {
      this.starts = new Int32Array(this.capacity);
      this.modelIndexes = new Uint16Array(this.capacity);
    }
    if (model > 0xffff && this.modelIndexes instanceof Uint16Array)
      this.modelIndexes = new Int32Array(this.modelIndexes);
    this.starts[this.length] = start;
    this.modelIndexes[this.length++] = model;
  }

  private indexOfModel(token: Token): number {
    const { kind, category, text } = token;
    let indexes = this.indexes.get(kind);
    if (!indexes) this.indexes.set(kind, (indexes = new Map<string | number, number>()));
    const key = widthOf(token) === text.length ? text : widthOf(token);
    const index = indexes.get(key);
    if (index !== undefined && this.models[index].text === text && this.models[index].category === category)
      return index;
    indexes.set(key, this.models.length);
    return this.models.push(modelOf(token)) - 1;
  }
}
