/**
 * The fourth argument of a loader's callback, when that loader has already scoped a CSS Module.
 * `@x/css-loader` then exports exactly these names, and does not scope again.
 */
export interface ClassMapMeta {
  /** Each export's name, and its classes or its value. */
  xClassMap?: Record<string, string>;
}
