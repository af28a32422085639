// What a worker thread runs.
import { compilerTask } from '@x/loader-kit/compilers/in-thread';
import { sassCompiler } from '../compiler';

export default compilerTask(sassCompiler);
