const Encore = require('@symfony/webpack-encore');

Encore.setOutputPath('dist')
  .setPublicPath('/')
  .addEntry('index', './src/index.js')
  .disableSingleRuntimeChunk()
  .enableSourceMaps()
  .enablePostCssLoader()
  .enableSassLoader()
  .enableLessLoader()
  .enableStylusLoader();

module.exports = Encore.getWebpackConfig();
