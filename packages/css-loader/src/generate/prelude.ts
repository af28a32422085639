import { stringLiteral } from '@x/loader-kit/common/javascript';
import { importDefault, runtimeRequest } from '@x/loader-kit/common/module-code';
import { isStrictEsModule } from '@x/loader-kit/host/config';
import type { Loader } from '@x/loader-kit/host/context';

/** The statements at the top of the generated module. Each thing is imported once. */
export class Prelude {
  code = '';
  readonly esModule: boolean;
  /** An expression for the module's own id. */
  readonly moduleId: string;
  private readonly hasRequire: boolean;
  private readonly names = new Map<string, string>();

  constructor(
    readonly loader: Loader,
    esModule: boolean,
  ) {
    this.hasRequire = !isStrictEsModule(loader);
    this.esModule = esModule || !this.hasRequire;
    this.moduleId = this.hasRequire ? 'module.id' : '__webpack_module__.id';
  }

  /** Gives the name of a variable that holds the request's default export. */
  import(request: string): string {
    return this.declare(`import ${request}`, (name) => importDefault(name, request, this.esModule));
  }

  /** Gives an expression for all of a module's exports. Where it can, it runs it only then. */
  load(request: string): string {
    const literal = stringLiteral(request);
    if (this.hasRequire) return `require(${literal})`;
    return this.declare(`load ${request}`, (name) => `import * as ${name} from ${literal};\n`);
  }

  /** Runs a module for its effect. */
  run(request: string): void {
    const expression = this.load(request);
    this.code += `${expression};\n`;
  }

  runtime(file: 'list' | 'exported-list' | 'conditions' | 'url'): string {
    const request = runtimeRequest(this.loader, file);
    return this.hasRequire ? this.variable(this.load(request)) : this.import(request);
  }

  /** Gives the name of a variable that holds the expression's value. */
  variable(expression: string): string {
    return this.declare(expression, (name) => `var ${name} = ${expression};\n`);
  }

  private declare(key: string, statement: (name: string) => string): string {
    if (!this.names.has(key)) {
      const name = `$${this.names.size}`;
      this.names.set(key, name);
      this.code += statement(name);
    }
    return this.names.get(key)!;
  }
}
