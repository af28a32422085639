// What Chromium makes of a stylesheet. It is the judge of the minifier, and shares no code with it.
import { newPage } from '@x/harness/browser';

/** Runs in the page. */
function viewOf(css) {
  document.head.innerHTML = '';
  // New elements, so that no transition starts from the last stylesheet's values.
  document.body.innerHTML =
    '<div class="a" id="aabbcc"><p class="b 1 a+" type="text">x</p><u></u><a class="a b"></a></div><h1 type="a b"></h1>';
  const { sheet } = document.head.appendChild(
    Object.assign(document.createElement('style'), { textContent: css }),
  );

  // Chromium gives back the text of conditions, and of values with `var()`, as it was written.
  // For those, the computed styles tell whether they still mean the same.
  const withoutSpace = (text) => text.replace(/\s+/g, '');
  const valueOf = (style, name) => {
    const value = style.getPropertyValue(name);
    return !name.startsWith('--') && /\b(?:var|env|attr|if)\(|--[\w-]*\(/i.test(value)
      ? 'substituted'
      : value;
  };
  // The declarations of `@position-try` cannot be iterated.
  const namesIn = (style) => Array.from({ length: style.length }, (_, index) => style.item(index));
  const declarationsOf = (style) =>
    namesIn(style).map((name) => [name, valueOf(style, name), style.getPropertyPriority(name)]);

  // For each property, who sets it and in which order. Of two with one key, only the last counts.
  const lists = {};
  function record(list, key, value = '') {
    const entries = (lists[list] ??= new Map());
    entries.delete(key);
    entries.set(key, value);
  }
  const layers = new Set();
  let anonymousLayers = 0;
  function headOf(rule) {
    if (rule instanceof CSSLayerBlockRule) return `@layer ${rule.name || anonymousLayers++}`;
    if (rule instanceof CSSStyleRule)
      return /&/.test(rule.selectorText) ? withoutSpace(rule.selectorText) : rule.selectorText;
    if (rule instanceof CSSSupportsRule && !CSS.supports(rule.conditionText))
      return '@supports false';
    return withoutSpace(rule.cssText.split('{')[0]);
  }
  function visit(rule, outerPath) {
    if (rule instanceof CSSKeyframesRule) {
      const frames = [...rule.cssRules].map((frame) => [
        frame.keyText,
        declarationsOf(frame.style),
      ]);
      return record('@', outerPath + rule.name + JSON.stringify(frames));
    }
    if (rule.cssText.startsWith('@function')) return record('@', outerPath + rule.cssText);
    if (rule instanceof CSSLayerStatementRule) return layers.add(outerPath + rule.cssText);
    const isNestedDeclarations = rule instanceof CSSNestedDeclarations;
    if (!rule.cssRules && !isNestedDeclarations) {
      return record(
        '@',
        outerPath + (rule.style ? headOf(rule) + declarationsOf(rule.style) : rule.cssText),
      );
    }
    const path = `${outerPath}${isNestedDeclarations ? '' : headOf(rule)} { `;
    if (rule instanceof CSSLayerBlockRule) layers.add(path);
    for (const [name, value, priority] of rule.style ? declarationsOf(rule.style) : [])
      record(name, path + priority, value);
    for (const child of rule.cssRules ?? []) visit(child, path);
  }
  for (const rule of sheet.cssRules) visit(rule, '');

  const rules = Object.keys(lists)
    .sort()
    .map((name) => {
      const winners = [...lists[name]].filter(([key]) => !lists[name].has(`${key}important`));
      return `${name}: ${JSON.stringify(winners)}`;
    });

  // Asking for every property would take most of the test's time.
  const names = [...Object.keys(lists), 'top', 'color']
    .filter((name) => CSS.supports(name, 'unset'))
    .sort();
  const styles = [...document.body.querySelectorAll('*')].map((element) => {
    const style = element.computedStyleMap();
    const before = getComputedStyle(element, '::before').content;
    return [...names.map((name) => `${name}: ${style.getAll(name)}`), before];
  });
  return { rules, layers: [...layers], styles };
}

/** Gives a function that tells how two stylesheets differ in Chromium: an empty list if not at all. */
export async function differenceFinder() {
  const page = await newPage();
  await page.route('**/*', (route) => route.abort());
  await page.setContent('<!doctype html>');
  await page.evaluate(`window.viewOf = ${viewOf}`);
  return (one, other) =>
    page.evaluate(
      (sheets) => {
        const [first, second] = sheets.map((css) => {
          const { rules, layers, styles } = window.viewOf(css);
          const computed = styles.flatMap((values, index) =>
            values.map((each) => `${index} ${each}`),
          );
          return new Set([...rules, `layers: ${layers}`, ...computed]);
        });
        const only = (set, rest, sign) =>
          [...set].filter((line) => !rest.has(line)).map((line) => sign + line);
        return [...only(first, second, '- '), ...only(second, first, '+ ')].slice(0, 12);
      },
      [one, other],
    );
}
