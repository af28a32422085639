// Storybook's own rule reads the CSS, with its own css-loader and style-loader.
export default {
  framework: '@storybook/react-webpack5',
  stories: ['../src/*.stories.js'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};
