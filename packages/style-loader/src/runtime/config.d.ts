import type { ListItem } from '@x/loader-kit/hand-over';

/** What the application passes to `use()`. */
export type UseOptions = Record<string, unknown>;

/** The loader's options, as generated code gives them to the runtime. */
export interface Config {
  attributes?: Record<string, string>;
  insert?: string | ((element: HTMLElement, options: UseOptions) => void);
  transform?: (css: string, element: HTMLElement, options: UseOptions) => void;
  base?: number;
  singleton?: 1;
  /** Each tag names its source. */
  label?: 1;
}

/** Replaces what a module has in the page. With no content, it takes it out. */
export interface Styles<Content = ListItem[]> {
  update(content?: Content): void;
}

export interface LazyStyles extends Styles {
  use(options?: UseOptions): unknown;
  unuse(options?: UseOptions): void;
}
