// Types for `load![…]` requests. A list's keys depend on the files, so each export is `any`.

declare module 'load!*';
declare module 'load?*';
declare module '@x/load-loader!*';
declare module '@x/load-loader?*';
declare module '@x/loaders/load-loader!*';
declare module '@x/loaders/load-loader?*';
