module.exports = {
  title: 'App',
  url: 'http://localhost',
  baseUrl: '/',
  plugins: [
    '@docusaurus/plugin-content-pages',
    '@docusaurus/plugin-svgr',
    'docusaurus-plugin-sass',
  ],
  themes: [['@docusaurus/theme-classic', { customCss: './src/index.css' }]],
  themeConfig: { navbar: { title: 'App', logo: { alt: 'Logo', src: 'logo.svg' } } },
};
