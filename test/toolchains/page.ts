import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import type { Style } from './toolchains';

/** Each element's class names and computed styles, by keys such as `3 p#card color`. */
export type Snapshot = Record<string, string>;

export function styleOf(page: Page, selector: string, property: string): Promise<string> {
  const [element, pseudo] = selector.split(/(?=::)/);
  const read = (found: Element, [name, part]: string[]) =>
    getComputedStyle(found, part).getPropertyValue(name);
  return page.locator(element).first().evaluate(read, [property, pseudo]);
}

export async function expectStyles(page: Page, styles: Style[]): Promise<void> {
  for (const [selector, property, value] of styles) {
    const options = { timeout: 60_000, message: `${property} of ${selector}` };
    const computed = expect.poll(() => styleOf(page, selector, property), options);
    await (typeof value === 'string' ? computed.toBe(value) : computed.toMatch(value));
  }
}

/** An image's name may hold a port or a hash. What counts is what the page gets from it. */
export function snapshotOf(page: Page): Promise<Snapshot> {
  return page.evaluate(async () => {
    async function withImage(value: string): Promise<string> {
      const url = /^url\("([^"]*)"\)$/.exec(value)?.[1];
      if (!url) return value;
      const response = await fetch(url);
      return `${response.status} ${await response.text()}`;
    }

    const snapshot: Record<string, string> = {};
    const elements = document.querySelectorAll('html, body, body :not(script, style, link)');
    for (const [index, element] of [...elements].entries()) {
      const label = `${index} ${element.localName}#${element.id}`;
      snapshot[`${label} class`] = element.getAttribute('class') ?? '';
      for (const pseudo of ['', '::before', '::after']) {
        const style = getComputedStyle(element, pseudo);
        if (pseudo && style.content === 'none') continue;
        for (const name of style) {
          snapshot[`${label}${pseudo} ${name}`] = await withImage(style.getPropertyValue(name));
        }
      }
    }
    return snapshot;
  });
}

export function differences(before: Snapshot, after: Snapshot): string[] {
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  const changed = [...keys].filter((key) => before[key] !== after[key]);
  return changed.map((key) => `${key}: ${before[key]} became ${after[key]}`);
}

/** Fills with what the page throws, or logs as a warning or an error, from now on. */
export function watchProblems(page: Page): string[] {
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    const isFavicon = message.location().url.endsWith('/favicon.ico');
    if (['warning', 'error'].includes(message.type()) && !isFavicon) problems.push(message.text());
  });
  return problems;
}
