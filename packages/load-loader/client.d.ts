// Declares every `load![…]` request, with exports of the type `any`. The file that
// `new LoadPlugin({ dts })` writes has exact types, and wins for the requests that it names.

declare module 'load!*';
declare module 'load?*';
declare module '@x/load-loader!*';
declare module '@x/load-loader?*';
declare module '@x/loaders/load-loader!*';
declare module '@x/loaders/load-loader?*';
