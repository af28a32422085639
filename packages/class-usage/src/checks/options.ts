import type { Schema, SchemaOf } from '@x/loader-kit/common/schema';

export type Severity = 'warning' | 'error' | false;

export interface CheckOptions {
  /** Reports a script's read of a name that its CSS Module lacks. By default, `'warning'`. */
  unknownClasses?: Severity;
  /** Lists the classes that no script reads. By default, `false`. `true` is `'warning'`. */
  unusedClasses?: Severity | true;
}

const severities: Schema = { enum: ['warning', 'error', false] };

export const checkSchema: SchemaOf<CheckOptions> = {
  title: 'CheckClassesPlugin',
  type: 'object',
  additionalProperties: false,
  properties: {
    unknownClasses: severities,
    unusedClasses: { enum: ['warning', 'error', true, false] },
  },
};
