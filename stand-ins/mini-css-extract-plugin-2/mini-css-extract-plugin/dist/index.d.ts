import Plugin = require('@x/extract-plugin');
export = Plugin;
