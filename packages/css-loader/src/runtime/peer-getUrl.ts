// `css-loader/dist/runtime/getUrl.js`
import url = require('./url.js');

export = function getUrl(
  asset: unknown,
  options?: { hash?: string; needQuotes?: boolean },
): unknown {
  return asset && url(asset, options?.hash, options?.needQuotes);
};
