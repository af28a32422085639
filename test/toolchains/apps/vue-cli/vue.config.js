module.exports = {
  css: { loaderOptions: { scss: { additionalData: '@use "@/theme/tokens";' } } },
};
