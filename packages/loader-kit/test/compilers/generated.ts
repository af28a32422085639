// Many generated entries over shared partials, for comparing each with its compiler alone.
import fc from 'fast-check';
import { compileCases } from '@x/harness/compile-cases';

/**
 * Texts of `count` entries, the same for the same seed. Each has some `before`, some `imports`, and
 * some `after`, in a random order. A statement is a function of a small number.
 */
export function generateEntries({ before, imports, after }, count, seed) {
  const some = (statements, minLength, maxLength) => {
    const statement = fc
      .tuple(fc.constantFrom(...statements), fc.integer({ min: 1, max: 6 }))
      .map(([make, number]) => make(number));
    return fc.array(statement, { minLength, maxLength });
  };
  const entry = fc.tuple(some(before, 0, 2), some(imports, 1, 3), some(after, 2, 5));
  const samples = fc.sample(entry, { numRuns: count, seed, unbiased: true });
  return samples.map((parts) => `${parts.flat().join('\n')}\n`);
}

/** The files of the project that a module depends on. */
function dependenciesOf(project, module) {
  const files = new Set();
  const ignored = { addAll() {} };
  const collected = { addAll: (names) => [...names].forEach((name) => files.add(name)) };
  module.addCacheDependencies(collected, ignored, ignored, ignored);
  const isStylesheet = (file) => file.startsWith(project.root) && /\.(?:less|styl)$/.test(file);
  return [...files].filter(isStylesheet).sort();
}

/** Compiles the files in one build. Gives each one's CSS, map, own warnings and dependencies. */
export async function compileTogether(project, files, loader, options) {
  const cases = files.map((file) => ({ file, loader, options: { sourceMap: true, ...options } }));
  const { outcomes, build } = await compileCases(project, cases);
  const modules = [...build.stats.compilation.modules];
  return outcomes.map(({ css, map, error }, index) => {
    if (error) return { failed: true };
    const module = modules.find(({ resource }) => resource?.endsWith(`?case=${index}.`));
    const warnings = [...(module.getWarnings() ?? [])];
    return {
      css,
      mappings: map?.mappings ?? '',
      sources: map?.sources ?? [],
      warnings: warnings.map(({ message }) => message.split('\n')[1]),
      dependencies: dependenciesOf(project, module),
    };
  });
}
