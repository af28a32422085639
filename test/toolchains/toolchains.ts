/** A selector, a property, and its computed value. */
export type Style = [string, string, string | RegExp];

export interface Toolchain {
  /** Its folder in `apps/`. */
  name: string;
  output: string;
  /** The page, if the build does not write it to `index.html`. */
  html?: string;
  /** What the page needs in its address, such as `?id=story`. */
  query?: string;
  /** What the page must show, so that two broken pages do not pass as equal. */
  styles: Style[];
  /** The stand-ins that must be installed, without their scope. */
  standIns: string[];
  /** Our packages that the build must load, without their scope. */
  runs: string[];
  /** Arguments of `node` that serve the app. */
  devServer?(port: number): string[];
  /** A mistake that must fail the build, with a message that leads to it. */
  typo?: { file: string; text: string; message: RegExp[] };
}

const image = /^url\(".+svg/;
const plain: Style = ['#plain', 'margin-top', '1px'];
const sass: Style = ['#sass', 'margin-top', '5px'];
const less: Style = ['#less', 'margin-top', '6px'];
const stylus: Style = ['#stylus', 'margin-top', '7px'];
const lazy: Style = ['#lazy', 'margin-top', '8px'];
const sassImage: Style = ['#sass', 'background-image', image];
const checkMark: Style = ['#sass::before', 'content', '"✓"'];
const classNamedDefault: Style = ['#default', 'margin-left', '4px'];
const cssModule: Style[] = [
  ['#card', 'padding-top', '2px'],
  ['#card', 'margin-top', '3px'],
  ['#card', 'background-image', image],
  ['#title', 'color', 'rgb(1, 2, 3)'],
];

export const toolchains: Toolchain[] = [
  {
    name: 'react-scripts',
    output: 'build',
    styles: [
      plain,
      ...cssModule,
      classNamedDefault,
      sass,
      sassImage,
      lazy,
      ['#sass', 'padding-top', '5px'],
    ],
    standIns: [
      'mini-css-extract-plugin-2',
      'css-loader-6',
      'postcss-loader-6',
      'sass-loader-12',
      'style-loader-3',
    ],
    runs: ['extract-plugin', 'css-loader', 'postcss-loader', 'sass-loader'],
    devServer: () => ['node_modules/react-scripts/scripts/start.js'],
  },
  {
    name: 'vue-cli',
    output: 'dist',
    styles: [
      plain,
      ...cssModule,
      classNamedDefault,
      sass,
      sassImage,
      less,
      stylus,
      lazy,
      ['#block', 'margin-top', '9px'],
    ],
    standIns: [
      'mini-css-extract-plugin-2',
      'css-loader-6',
      'less-loader-8',
      'postcss-loader-6',
      'sass-loader-12',
      'stylus-loader-6',
    ],
    runs: [
      'extract-plugin',
      'css-loader',
      'less-loader',
      'postcss-loader',
      'sass-loader',
      'stylus-loader',
    ],
    devServer: (port) => [
      'node_modules/@vue/cli-service/bin/vue-cli-service.js',
      'serve',
      '--host=127.0.0.1',
      `--port=${port}`,
    ],
  },
  {
    name: 'docusaurus',
    output: 'dist',
    styles: [
      plain,
      ...cssModule,
      classNamedDefault,
      sass,
      ['.navbar__logo img', 'display', /^inline|^block/],
    ],
    standIns: ['mini-css-extract-plugin-2', 'css-loader-6', 'postcss-loader-7', 'sass-loader-16'],
    runs: ['extract-plugin', 'css-loader', 'postcss-loader', 'sass-loader'],
  },
  {
    name: 'angular',
    output: 'dist',
    styles: [
      plain,
      sass,
      sassImage,
      less,
      ['#component', 'margin-top', '10px'],
      ['#inline', 'margin-top', '11px'],
    ],
    standIns: [
      'mini-css-extract-plugin-2',
      'css-loader-7',
      'less-loader-12',
      'postcss-loader-8',
      'sass-loader-16',
    ],
    runs: ['extract-plugin', 'css-loader', 'less-loader', 'postcss-loader', 'sass-loader'],
    typo: {
      file: 'src/styles.scss',
      text: '#sass {\n  margin-top: $missing;\n}\n',
      message: [/Undefined variable/, /styles\.scss[: ]2:15/],
    },
  },
  {
    name: 'mix',
    output: 'dist',
    styles: [
      plain,
      ...cssModule,
      classNamedDefault,
      sass,
      sassImage,
      checkMark,
      less,
      stylus,
      ['#plain', 'background-image', 'url("http://localhost/logo.svg")'],
    ],
    standIns: [
      'mini-css-extract-plugin-1',
      'css-loader-5',
      'less-loader-11',
      'postcss-loader-6',
      'sass-loader-12',
      'style-loader-2',
      'stylus-loader-7',
    ],
    runs: [
      'extract-plugin',
      'css-loader',
      'less-loader',
      'postcss-loader',
      'sass-loader',
      'style-loader',
      'stylus-loader',
    ],
  },
  {
    name: 'encore',
    output: 'dist',
    html: 'static/index.html',
    styles: [plain, ...cssModule, sass, sassImage, checkMark, less, stylus],
    standIns: [
      'mini-css-extract-plugin-2',
      'css-loader-7',
      'less-loader-12',
      'postcss-loader-8',
      'sass-loader-16',
      'style-loader-3',
      'stylus-loader-8',
    ],
    runs: [
      'extract-plugin',
      'css-loader',
      'less-loader',
      'postcss-loader',
      'sass-loader',
      'stylus-loader',
    ],
  },
  {
    name: 'gatsby',
    output: 'public',
    styles: [plain, ...cssModule, sass, sassImage, checkMark, less, stylus, lazy],
    standIns: [
      'mini-css-extract-plugin-1',
      'css-loader-5',
      'less-loader-6',
      'postcss-loader-5',
      'postcss-loader-7',
      'sass-loader-10',
      'style-loader-2',
      'stylus-loader-3',
    ],
    runs: [
      'extract-plugin',
      'css-loader',
      'less-loader',
      'postcss-loader',
      'sass-loader',
      'stylus-loader',
    ],
  },
  {
    name: 'storybook',
    output: 'dist',
    html: 'dist/iframe.html',
    query: '?id=page--whole',
    styles: [plain, ...cssModule],
    standIns: ['css-loader-7', 'style-loader-4'],
    runs: ['css-loader', 'style-loader'],
  },
];
