const mix = require('laravel-mix');

mix.disableNotifications();
mix.setPublicPath('dist');
mix.copy('static', 'dist');
mix.js('src/index.js', 'index.js');
mix.postCss('src/index.css', 'index.css');
mix.sass('src/styles.scss', 'sass.css');
mix.less('src/styles.less', 'less.css');
mix.stylus('src/styles.styl', 'stylus.css');
