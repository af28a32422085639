// A parsed partial as `sharing/` keeps it, and the copy that one run gets.
import type { FileInfo, Tree } from './less-api';

export interface Recording {
  copy(fileInfo: FileInfo, parent?: Tree): Tree;
  /** Every word in it that could be the name of a mixin. */
  mentions: string[];
}

export interface Mixin {
  name: string;
  /** Made when an entry first needs the mixin. */
  recording(): Recording;
  /** Its place among the partial's rules. */
  position: number;
}

export interface RecordedPartial {
  /** The partial without `mixins`. */
  rest: Recording;
  mixins: Mixin[];
}

/** One entry's copy of a partial. */
export interface Copy {
  partial: RecordedPartial;
  fileInfo: FileInfo;
  tree: Tree;
}
