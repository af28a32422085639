// node survey.js <file>: writes what is installed in the working directory to that file.
import fs from 'node:fs';
import { survey } from '../verify/builds/survey';

export function writeSurvey(file: string): void {
  fs.writeFileSync(file, JSON.stringify(survey(process.cwd())));
}

if (require.main === module) writeSurvey(process.argv[2]);
