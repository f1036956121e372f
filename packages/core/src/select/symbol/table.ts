// What `symbol` knows of a file, whichever way the file was read.

/** Offsets in the file's text. */
export interface Span {
  start: number;
  end: number;
  /** How far its later lines move left, if not by its first line's indentation: in `- a: 1`, the `- ` counts too. */
  indent?: number;
}

/** Where a symbol stands in its file. */
export interface Extent {
  /** The symbol alone. */
  bare: Span;
  /** The symbol with its comments and attributes. */
  whole: Span;
  /** What is inside it. It is `'empty'` for `{}`, and absent for a symbol such as `const a = 1`. */
  body: Span | 'empty' | undefined;
  /** The offset of syntax that the parser could not read, if that leaves the symbol's start or end in doubt. */
  doubt?: number | undefined;
}

/** A function, class, variable or the like. */
export interface Declaration {
  /** The full name, such as `Client.send`, and then the others that it answers to. */
  names: [string, ...string[]];
  /** It is a field or a variable. If a method has the same name, as `len` and `len()` may, the method is meant. */
  isValue: boolean;
  extent(): Extent;
}

/** A test, or a key of a file of data. Unlike a name, a title may be any text, and a dot in it is not a separator. */
export interface Titled {
  title: string;
  /** The group of tests, or the key, that it is in. */
  parent: Titled | undefined;
  extent(): Extent;
}

export interface SymbolTable {
  /** Without what is declared inside functions. */
  declarations: Declaration[];
  /** With what is declared inside functions. */
  allDeclarations(): Declaration[];
  titled(): Titled[];
  /** The strings that may run over several lines. */
  strings(): Span[];
  /** The offsets of syntax that the parser could not read. */
  faults(): number[];
  /** If there are faults, the symbols of copies of the file without the insides of its blocks. See `hollowCopies`. */
  hollowTables(): SymbolTable[];
}

/** The symbols of a file of data, such as JSON, which has only keys. */
export function tableOfKeys(keys: Titled[]): SymbolTable {
  return {
    declarations: [],
    allDeclarations: () => [],
    titled: () => keys,
    strings: () => [],
    faults: () => [],
    hollowTables: () => [],
  };
}
