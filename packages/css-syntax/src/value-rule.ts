import { Char } from './characters';
import { linkTokens, splitAtCommas, takeOrigin } from './composes';
import type { ScanState } from './scan-state';
import { skipToken, skipTrivia, textWithoutComments } from './tokens';

/** `@value name: text` or `@value a, b as c from "file"`. The range is what follows the keyword. */
export function readValueRule(state: ScanState, start: number, end: number): void {
  const { css, found } = state;
  const tokens = linkTokens(css, start, end);
  const isDefinition = tokens[1]?.kind === 'sign' && tokens[1].text === ':';
  const from = isDefinition ? undefined : takeOrigin(tokens);

  if (from) {
    for (const list of splitAtCommas(
      tokens.filter(({ kind, text }) => kind !== 'sign' || !'()'.includes(text)),
    )) {
      const wellFormed =
        list.every(({ kind }) => kind === 'name') &&
        (list.length === 1 || (list.length === 3 && list[1].text === 'as'));
      if (wellFormed)
        found.importedValues.push({
          name: list[0].text,
          alias: list[list.length - 1].text,
          from,
          offset: list[0].offset,
          exported: true,
        });
      else
        state.fail(
          list[0].offset,
          'This @value import cannot be read. Write it as: @value a, b as c from "./file.css";',
        );
    }
    return;
  }
  if (tokens[0]?.kind !== 'name')
    return state.fail(start, 'This @value has no name. Write it as: @value name: text;');
  const { text: name, offset } = tokens[0];
  const afterName = skipTrivia(
    css,
    skipToken(css, css.charCodeAt(offset) === Char.Dollar ? offset + 1 : offset),
  );
  const text = textWithoutComments(css, isDefinition ? afterName + 1 : afterName, end);
  if (text === '') state.warn(offset, `The @value "${name}" is empty. Give it a value.`);
  found.values.push({ name, text, offset });
}
