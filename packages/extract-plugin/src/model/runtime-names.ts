/** What the plugin adds to webpack's runtime. Other plugins know the first two by these names. */
export const runtimeNames = {
  handlerKey: 'miniCss',
  filenameOf: '__webpack_require__.miniCssF',
  page: '__webpack_require__.miniCssP',
  acceptUpdates: '__webpack_require__.miniCssH',
};
