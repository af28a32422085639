// Declares every way to import a stylesheet under `StylesPlugin`. Name it in `tsconfig.json`:
//   "types": ["@x/style-rules/client"]
// Where two patterns match, TypeScript takes the first, so CSS Modules come first.

// CSS Modules give their class names. `x-css-types` writes exact types, which win over these.
declare module '*.module.css' {
  const classes: { readonly [name: string]: string };
  export default classes;
}
declare module '*.module.pcss' {
  const classes: { readonly [name: string]: string };
  export default classes;
}
declare module '*.module.postcss' {
  const classes: { readonly [name: string]: string };
  export default classes;
}
declare module '*.module.scss' {
  const classes: { readonly [name: string]: string };
  export default classes;
}
declare module '*.module.sass' {
  const classes: { readonly [name: string]: string };
  export default classes;
}
declare module '*.module.less' {
  const classes: { readonly [name: string]: string };
  export default classes;
}
declare module '*.module.styl' {
  const classes: { readonly [name: string]: string };
  export default classes;
}
declare module '*.module.stylus' {
  const classes: { readonly [name: string]: string };
  export default classes;
}

// A plain import applies the styles and gives nothing. Only `with { type: 'css' }` gives this
// default export, but a declaration cannot depend on the attribute.
declare module '*.css' {
  const sheet: CSSStyleSheet;
  export default sheet;
}
declare module '*.pcss' {
  const sheet: CSSStyleSheet;
  export default sheet;
}
declare module '*.postcss' {
  const sheet: CSSStyleSheet;
  export default sheet;
}
declare module '*.scss' {
  const sheet: CSSStyleSheet;
  export default sheet;
}
declare module '*.sass' {
  const sheet: CSSStyleSheet;
  export default sheet;
}
declare module '*.less' {
  const sheet: CSSStyleSheet;
  export default sheet;
}
declare module '*.styl' {
  const sheet: CSSStyleSheet;
  export default sheet;
}
declare module '*.stylus' {
  const sheet: CSSStyleSheet;
  export default sheet;
}

// The compiled CSS.
declare module '*.css?inline' {
  const css: string;
  export default css;
}
declare module '*.pcss?inline' {
  const css: string;
  export default css;
}
declare module '*.postcss?inline' {
  const css: string;
  export default css;
}
declare module '*.scss?inline' {
  const css: string;
  export default css;
}
declare module '*.sass?inline' {
  const css: string;
  export default css;
}
declare module '*.less?inline' {
  const css: string;
  export default css;
}
declare module '*.styl?inline' {
  const css: string;
  export default css;
}
declare module '*.stylus?inline' {
  const css: string;
  export default css;
}

// The file as it is written.
declare module '*.css?raw' {
  const source: string;
  export default source;
}
declare module '*.pcss?raw' {
  const source: string;
  export default source;
}
declare module '*.postcss?raw' {
  const source: string;
  export default source;
}
declare module '*.scss?raw' {
  const source: string;
  export default source;
}
declare module '*.sass?raw' {
  const source: string;
  export default source;
}
declare module '*.less?raw' {
  const source: string;
  export default source;
}
declare module '*.styl?raw' {
  const source: string;
  export default source;
}
declare module '*.stylus?raw' {
  const source: string;
  export default source;
}

// The url of a compiled file.
declare module '*.css?url' {
  const url: string;
  export default url;
}
declare module '*.pcss?url' {
  const url: string;
  export default url;
}
declare module '*.postcss?url' {
  const url: string;
  export default url;
}
declare module '*.scss?url' {
  const url: string;
  export default url;
}
declare module '*.sass?url' {
  const url: string;
  export default url;
}
declare module '*.less?url' {
  const url: string;
  export default url;
}
declare module '*.styl?url' {
  const url: string;
  export default url;
}
declare module '*.stylus?url' {
  const url: string;
  export default url;
}
