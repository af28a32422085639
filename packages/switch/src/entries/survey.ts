// node survey.js <file>: writes what is installed in the working directory to that file.
import fs from 'node:fs';
import { survey } from '../verify/builds/survey';

fs.writeFileSync(process.argv[2], JSON.stringify(survey(process.cwd())));
