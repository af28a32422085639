import fs from 'node:fs';
import path from 'node:path';
import { repository } from './locations';

export type Files = Record<string, string | Uint8Array>;

/** A user's project in a scratch folder, which is removed when the test run ends. */
export class Project {
  readonly root = fs.mkdtempSync(path.join(process.env.X_TEST_PROJECTS!, 'project-'));

  path(file: string): string {
    return path.join(this.root, file);
  }

  read(file: string): string {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
  }

  remove(file: string): void {
    fs.rmSync(this.path(file), { recursive: true });
  }

  /**
   * webpack distrusts files and folders written moments ago: it rebuilds them in watch mode, and
   * caches less.
   */
  age(): void {
    const past = new Date(Date.now() - 60_000);
    for (const name of ['.', ...fs.readdirSync(this.root, { recursive: true, encoding: 'utf8' })])
      fs.lutimesSync(this.path(name), past, past);
  }
}

export function createProject(files: Files = {}): Project {
  const project = new Project();
  project.write(files);
  project.age();
  return project;
}

/** A copy of `fixtures/<name>` that a test may edit. */
export function copyFixture(name: string): Project {
  const project = new Project();
  fs.cpSync(path.join(repository, 'fixtures', name), project.root, {
    recursive: true,
    filter: (file) => path.basename(file) !== 'dist',
  });
  project.age();
  return project;
}
