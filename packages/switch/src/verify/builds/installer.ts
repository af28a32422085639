// Installs and switches the copy.
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../files/user-error';
import type { Manager } from '../../managers/manager';
import type { Sandbox } from '../copy/sandbox';
import { quote, type Outcome, type Shell } from './shell';
import type { Survey } from './survey';

/** The end of a command's output is where its error is. */
export function lastLines(output: string, count = 60): string {
  const lines = output.trimEnd().split('\n');
  const cut = lines.length > count ? [`… ${lines.length - count} earlier lines`] : [];
  return [...cut, ...lines.slice(-count)].join('\n');
}

/** `NODE_ENV=production` would leave the loaders out, which are devDependencies. */
const installVariables = {
  NODE_ENV: undefined,
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

export class Installer {
  private command: string;

  constructor(
    private readonly root: string,
    private readonly manager: Manager,
    private readonly shell: Shell,
    private readonly sandbox: Sandbox,
  ) {
    this.command = [manager.program, 'install', manager.unfreezeFlag].filter(Boolean).join(' ');
  }

  private tryInstall(): Promise<Outcome> {
    return this.shell.run(this.command, this.root, installVariables);
  }

  private assertInstalled({ succeeded, output }: Outcome, when: string): void {
    if (!succeeded)
      throw new UserError(`\`${this.command}\` fails ${when}:\n\n${lastLines(output)}`);
  }

  async installAsItIs(): Promise<void> {
    let outcome = await this.tryInstall();
    // The project's own peer dependencies conflict, so its users install with this flag too.
    if (!outcome.succeeded && this.manager.name === 'npm' && outcome.output.includes('ERESOLVE')) {
      this.command += ' --legacy-peer-deps';
      outcome = await this.tryInstall();
    }
    this.assertInstalled(outcome, 'in a copy of the project, before any switch');
  }

  async installSwitched(): Promise<void> {
    this.assertInstalled(await this.tryInstall(), 'after the switch');
  }

  private async runOurs(script: string, args: string[]): Promise<string> {
    const words = [process.execPath, path.join(__dirname, script), ...args];
    const { succeeded, output } = await this.shell.run(words.map(quote).join(' '), this.root);
    if (!succeeded) throw new UserError(output.replace(/^x-switch: /, '').trim());
    return output;
  }

  /** Gives what the command printed. */
  xSwitch(...args: string[]): Promise<string> {
    return this.runOurs('../bin/x-switch.js', args);
  }

  async survey(): Promise<Survey> {
    const file = path.join(this.sandbox.folder, 'survey.json');
    await this.runOurs('survey.js', [file]);
    return JSON.parse(fs.readFileSync(file, 'utf8'));
  }
}
