import type { MajorTable } from '@x/loader-kit/majors/table';
import { schema } from '../options';
import type { CoreOptions } from '../read/settings';
import { version5 } from './version-5';
import { version6 } from './version-6';

export const table: MajorTable<CoreOptions> = {
  peer: 'css-loader',
  current: 7,
  majors: {
    5: version5,
    6: version6,
    7: { schema, translate: (options: CoreOptions) => ({ ...options, exactExports: true }) },
  },
};
