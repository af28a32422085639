import type { ListItem } from '@x/loader-kit/hand-over/sheet';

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
  /** A `<style>`, or a text node of a shared one. */
  node: ChildNode;
  css: string | undefined;
  remove(): void;
}

/** The sheets of one destination, by name. */
export type Registry = Map<string, Entry>;

/** Replaces what a module has in the page. With no content, it takes it out. `arrange` then gets the list's sheets. */
export interface Styles<Content = ListItem[]> {
  update(content?: Content, arrange?: (entries: Entry[]) => void): void;
}

export interface LazyStyles extends Styles {
  use(options?: UseOptions): unknown;
  unuse(options?: UseOptions): void;
}
