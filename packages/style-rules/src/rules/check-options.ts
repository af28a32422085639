import { validateOptions } from '@x/loader-kit/common/options';
import { isObject, type Schema } from '@x/loader-kit/common/schema';

export function checkOptions(schema: Schema, options: unknown, example: string): void {
  if (!isObject(options)) {
    throw new Error(`${schema.title} takes an object of options, such as ${example}.`);
  }
  // Both are options, one letter apart.
  if (Array.isArray(options.style)) {
    throw new Error(`${schema.title}: "style" is for @x/style-loader. Did you mean "styles"?`);
  }
  try {
    validateOptions(schema, options);
  } catch (error) {
    // Node prints an uncaught error's stack, and a loader's diagnostic has an empty one.
    throw new Error((error as Error).message);
  }
}
