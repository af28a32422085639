// Sass parses a file once a run and keeps nothing between runs. So entries that share partials are compiled
// in one run, each as a module of a made-up root, and the output is cut apart again at markers between them.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { needsServing } from './alone';
import { cutMap } from './cut-map';
import { Importers } from './importers';
import { modulesOf, type Member } from './independence';
import { isSassError, report, type Message } from './messages';
import type { Padding } from './padding';
import { run, withCharset, type Run } from './run';
import type { Syntax } from './settings';
import { copyScheme, fileOf, rootedUrl } from './urls';

const markerName = 'x-loader-entry-boundary';
const markers = new RegExp(String.raw`${markerName} ?\{\s*a: ?b;?\s*\}`, 'g');

function sharedModules(tasks: Member[]): string[] {
  const all = tasks.flatMap(({ graph, copiesModules }) =>
    copiesModules ? [] : [...modulesOf(graph)],
  );
  return [...new Set(all.filter((file, index) => all.indexOf(file) !== index))];
}

/** True if Sass loaded no file that the graphs do not show, and each entry got the copies that it needs. */
function wentAsForeseen(tasks: Member[], root: string, loadedUrls: URL[]): boolean {
  const foreseen = new Set([root, ...tasks.flatMap(({ graph }) => [...graph.sheets.keys()])]);
  const loaded = new Set(loadedUrls.map((url) => `${url.protocol}${fileOf(url)}`));
  const hasCopies = ({ graph, copiesModules }: Member, index: number): boolean =>
    !copiesModules || [...modulesOf(graph)].every((file) => loaded.has(copyScheme(index) + file));
  return loadedUrls.every((url) => foreseen.has(fileOf(url)!)) && tasks.every(hasCopies);
}

/** Gives each message to the entry that caused it. `firstLine` is the root's line for the first entry. */
function reportAll(
  tasks: Member[],
  messages: Message[],
  firstLine: number,
  padding: Padding,
): void {
  const owned = tasks.map((): Message[] => []);
  for (const message of messages) {
    const frames = message.stack?.trimEnd().split('\n') ?? [];
    const rootLine = Number(/ (\d+):\d+ +root stylesheet$/.exec(frames.pop() ?? '')?.[1]);
    const file = fileOf(message.span?.url) ?? '';
    const index =
      rootLine >= firstLine
        ? rootLine - firstLine
        : tasks.findIndex(({ graph }) => graph.sheets.has(file));
    owned[Math.max(0, index)].push({ ...message, stack: frames.join('\n') });
  }
  tasks.forEach((task, index) => report(task, owned[index], padding));
}

/** The same results as `compileAlone` gives for each of these independent tasks, or nothing if that is in doubt. */
export async function compileTogether(tasks: Member[]): Promise<Compiled[] | undefined> {
  const [{ job, settings }] = tasks;
  const importers = new Importers(tasks, job.wantsMap);
  const { padding } = importers;
  const root = path.join(path.dirname(job.entry.file), markerName);
  let count = 0;
  function use(file: string, text: string, syntax?: Syntax, scheme?: string): string {
    const url = importers.write(file, `part=${++count}`, padding.add(file, text), syntax, scheme);
    return `@use "${scheme ? url : rootedUrl(file) + url.search}" as m${count};`;
  }
  const withMarker = (
    { job: { entry }, settings: { syntax }, copiesModules }: Member,
    index: number,
  ): string =>
    use(root, `${markerName}{a:b}`) +
    use(entry.file, entry.text, syntax, copiesModules ? copyScheme(index) : undefined);

  // Sass emits a module's CSS only once. Shared ones go first, where any output of theirs shows that these entries need a run each.
  const shared = sharedModules(tasks);
  const sharedRules = shared.map((file) => `@use "${pathToFileURL(file)}" as m${++count};`);
  const text = [...sharedRules, ...tasks.map(withMarker)].join('\n');
  const serving =
    shared.length > 0 ||
    tasks.some(({ graph, copiesModules }) => copiesModules || needsServing(graph))
      ? 'all'
      : 'own';
  const messages: Message[] = [];
  // Sass's limit on repeated warnings is for a run, so `report` applies it to each entry instead.
  const overrides = { syntax: 'scss', verbose: true } as const;
  const call: Run = {
    text,
    url: pathToFileURL(root),
    importers,
    serving,
    withMap: job.wantsMap,
    messages,
    overrides,
  };
  const result = await run(tasks[0], call).catch((error) => {
    if (!isSassError(error)) throw error;
  });
  if (!result) return undefined;

  const { css, map, loadedUrls } = result;
  const found = [...css.matchAll(markers)];
  if (
    found.length !== tasks.length ||
    found[0].index !== 0 ||
    !wentAsForeseen(tasks, root, loadedUrls)
  )
    return undefined;

  const spans = found.map(({ 0: { length }, index }, at) => {
    const end = found[at + 1]?.index ?? css.length;
    const part = css.slice(index + length, end).replace(/^\n+/, '');
    // Compressed output has no semicolon after its last statement.
    return {
      start: end - part.length,
      text: part.replace(settings.style === 'compressed' ? /;$/ : /\n+$/, ''),
    };
  });
  const maps = map && cutMap(map, css, spans);
  reportAll(tasks, messages, shared.length + 1, padding);
  return tasks.map((task, index) =>
    withCharset(task, { css: spans[index].text, map: maps?.[index] }),
  );
}
