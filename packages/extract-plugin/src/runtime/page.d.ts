// The functions of this folder go into webpack's runtime as text. So each stands alone, uses
// nothing from outside its own body, and is written in ES5, which no loader will do for it.

export type ChunkId = string | number;

/** What the runtime knows of the page. It outlives a hot update of the runtime itself. */
export interface PageState {
  /** The chunks that have been asked for, whether or not they have CSS, numbered from 1. */
  asked: Record<ChunkId, number>;
  askedCount: number;
  loads: Record<ChunkId, Promise<void> | undefined>;
  /** The element of each chunk that is loading or loaded. */
  tags: Record<ChunkId, HTMLLinkElement | undefined>;
  /** The lazy chunks, in the order of their elements. */
  order: ChunkId[];
  /** For each chunk that the HTML links to, the rows of repeated sheets that it holds. */
  initialRows: Record<ChunkId, number[]>;
  /** Called when an element has loaded. */
  onLoad?: () => void;
  /** Hot replacement: the files as of the last update. */
  files?: HotFiles;
}

export type HotFiles = Record<
  ChunkId,
  [filename: string, hash: string, isInitial: boolean] | undefined
>;
