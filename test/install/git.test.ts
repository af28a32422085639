import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { browserTest, computedStyle } from '@x/harness/browser';
import { checkLinkedPage } from '@x/harness/fixtures';
import { buildInProcess, run } from '@x/harness/processes';
import { copyFixture } from '@x/harness/project';
import { configured, install, scratch, tools } from './release';

browserTest(
  'npm installs the repository as @x/loaders, built, with a subpath for each package',
  async () => {
    const project = copyFixture('linked');
    await install(project, 'npm', tools('webpack', 'stylus'));
    await run(project.root, 'npm', 'install', `git+${pathToFileURL(scratch('checkout'))}`);
    expect(fs.readdirSync(project.path('node_modules/@x'))).toEqual(['loaders']);
    expect(project.read('node_modules/@x/loaders/packages/load-loader/client.d.ts')).toContain(
      '@x/loaders/load-loader!*',
    );

    const titles = configured.map((name) => `require('@x/loaders/${name}').schema.title`);
    const printTitles = `console.log(${titles})`;
    expect(
      (await run(project.root, process.execPath, '--eval', printTitles)).trim().split(' '),
    ).toEqual(configured.map((name) => `@x/${name}`));

    for (const command of ['x-switch', 'x-css-types']) {
      const file = project.path(`node_modules/.bin/${command}`);
      expect(await run(project.root, file, '--help')).toContain(command);
    }

    project.write({
      'src/parts/border.styl': 'body\n  border-top: (2px * 2) solid',
      'src/parts.js': `import '@x/loaders/load-loader![./parts/*.styl]';`,
      'rules.config.mjs': `
      import { LoadPlugin } from '@x/loaders/load-loader';
      import { styleRules } from '@x/loaders/style-rules';
      import linked from './webpack.config.js';
      export default {
        ...linked(),
        entry: ['./src/index.js', './src/parts.js'],
        module: { rules: styleRules() },
        plugins: [new LoadPlugin()],
      };`,
    });
    const [byName, byRules] = await buildInProcess(project.root, [
      { env: { use: ['@x/loaders/style-loader', '@x/loaders/css-loader'] } },
      { config: 'rules.config.mjs', folder: 'rules' },
    ]);
    await checkLinkedPage(byName.folder);
    expect(
      await computedStyle(await checkLinkedPage(byRules.folder), 'body', 'border-top-width'),
    ).toBe('4px');
  },
);
