// The webpack dependency from a stylesheet's JavaScript module to its CSS, or to CSS that it imports.
// Its class name, constructor and fields are those that plugins know from `mini-css-extract-plugin`.
import type { Compiler, Dependency } from 'webpack';
import { sheetFromParts, type Sheet, type SheetParts } from './sheet';

export interface SheetDependency extends Dependency {
  readonly sheet: Sheet;
  readonly identifier: string;
  readonly content: Buffer;
}

export interface SheetDependencyClass {
  new (parts: SheetParts, context?: string | null, identifierIndex?: number): SheetDependency;
  /** The dependency for the sheet at `index` in a stylesheet's list. */
  at(index: number, sheet: Sheet): SheetDependency;
}

export function defineSheetDependency(webpack: Compiler['webpack']): SheetDependencyClass {
  class CssDependency extends webpack.Dependency {
    readonly sheet: Sheet;
    index = 0;

    constructor(source: Sheet | SheetParts, context?: string | null, identifierIndex?: number) {
      super();
      const isSheet = 'css' in source;
      this.sheet = isSheet ? source : sheetFromParts({ ...source, context, identifierIndex });
    }

    static at(index: number, sheet: Sheet): CssDependency {
      const dependency = new CssDependency(sheet);
      dependency.index = index;
      // webpack sorts a module's dependencies by place, and this keeps them in the list's order.
      dependency.loc = { name: 'extracted CSS', index };
      return dependency;
    }

    get identifier(): string {
      return this.sheet.request;
    }

    get content(): Buffer {
      return Buffer.from(this.sheet.css);
    }

    override get type(): string {
      return 'extracted CSS';
    }

    override getResourceIdentifier(): string {
      return `css|${this.sheet.id}`;
    }

    override getReferencedExports(): string[][] {
      return webpack.Dependency.NO_EXPORTS_REFERENCED;
    }

    override couldAffectReferencingModule(): boolean {
      return false;
    }
  }

  webpack.util.serialization.register(CssDependency, __filename, 'CssDependency', {
    serialize({ index, sheet }: CssDependency, { write }): void {
      write(index);
      write(sheet);
    },
    deserialize: ({ read }) => CssDependency.at(read() as number, read() as Sheet),
  });
  return CssDependency;
}
