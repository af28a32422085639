// The latest sheet of each fused module. A file that imports one finds it here, so the bundle
// needs no second copy of its text.
import type { FusedSheet, ListItem } from '@x/loader-kit/hand-over/sheet';
import type { Content } from './config';

const sheets = new Map<string, FusedSheet>();

export = {
  /** Also runs the modules that it links to. */
  register(content: Content | undefined): void {
    if (!content || Array.isArray(content)) return;
    sheets.set(content.key, content);
    if (content.load) content.load();
  },

  listOf(content: Content = []): ListItem[] {
    if (Array.isArray(content)) return content;
    if (content.list) return content.list(content, (key) => sheets.get(key));
    return [[content.key, content.css, '', content.map]];
  },
};
