import type { FusedSheet, ListItem } from '@x/loader-kit/hand-over/sheet';

/** What the application passes to `use()`. */
export type UseOptions = Record<string, unknown>;

/** The loader's options, as generated code gives them to the runtime. */
export interface Config {
  attributes?: Record<string, string>;
  insert?: string | ((element: HTMLElement, options: UseOptions) => void);
  transform?: (css: string, element: HTMLElement, options: UseOptions) => void;
  base?: number;
  singleton?: (
    registry: Registry,
    config: Config,
    options: UseOptions,
    name: string,
    css: string,
  ) => Entry;
  /** Each tag names its source. */
  label?: 1;
}

/** A sheet in the page. */
export interface Entry {
  name: string;
  users: number;
  /** Its place among all entries, by when it was made or last arranged. */
  rank?: number;
  /** A `<style>`, or a text node of a shared one. */
  node: ChildNode;
  css: string | undefined;
  remove(): void;
}

/** The sheets of one destination, by name. */
export type Registry = Map<string, Entry>;

/** Replaces the sheets that one user has in the page, and gives their entries. */
export type Tags = (list: ListItem[]) => Entry[];

export type Content = FusedSheet | ListItem[];

export interface Placement {
  /** In the page because the module has run. */
  entries: Entry[];
  /** They hold those of the modules that it links to. */
  goesFirst?: boolean;
  /** In the page for each `use()`, and so in no order with other modules. */
  apart?: Entry[][];
}

/** What one module has in the page. */
export interface Styles<Given = Content> {
  /** With no content, it takes the styles out. */
  update(content?: Given): void;
  /** Takes in the hot updates of linked modules. */
  refresh?(): Placement;
}

export interface LazyStyles extends Styles {
  use(options?: unknown): unknown;
  unuse(options?: unknown): void;
}

/** What one version of a module leaves for the next. */
export interface HotState {
  styles: Styles<never>;
  names: string | undefined;
  isRemoved?: boolean;
}

interface HotData {
  state?: HotState;
  /** Only on the module of the hot runtime itself. */
  inject?: unknown;
}

/** `module.hot` */
export interface Hot {
  data?: HotData;
  accept(
    onError: (error: unknown, failed: { module?: { hot: Hot; exports: unknown } }) => void,
  ): void;
  dispose(handler: (data: HotData) => void): void;
  invalidate(): void;
  addStatusHandler(handler: (status: string) => void): void;
}
