module.exports = {
  plugins: [
    'gatsby-plugin-postcss',
    { resolve: 'gatsby-plugin-sass', options: { useResolveUrlLoader: true } },
    'gatsby-plugin-less',
    'gatsby-plugin-stylus',
  ],
};
