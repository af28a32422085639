import type { Loader } from '@x/loader-kit/host/context';
import { importDefault, requireRuntime } from '@x/loader-kit/common/module-code';

/** The statements at the top of the generated module. Each thing is imported once. */
export class Prelude {
  code = '';
  private readonly names = new Map<string, string>();

  constructor(
    readonly loader: Loader,
    readonly esModule: boolean,
  ) {}

  /** Gives the name of a variable that holds the request's default export. */
  import(request: string): string {
    return this.declare(`import ${request}`, (name) => importDefault(name, request, this.esModule));
  }

  runtime(file: 'list' | 'exported-list' | 'conditions' | 'url'): string {
    return this.variable(requireRuntime(this.loader, file));
  }

  /** Gives the name of a variable that holds the expression's value. */
  variable(expression: string): string {
    return this.declare(expression, (name) => `var ${name} = ${expression};\n`);
  }

  private declare(key: string, statement: (name: string) => string): string {
    if (!this.names.has(key)) {
      this.names.set(key, `$${this.names.size}`);
      this.code += statement(this.names.get(key)!);
    }
    return this.names.get(key)!;
  }
}
