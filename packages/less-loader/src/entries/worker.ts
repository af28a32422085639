// What a worker thread runs.
import { compilerTask } from '@x/loader-kit/compilers/in-thread';
import { lessCompiler } from '../compile/entry';

export default compilerTask(lessCompiler);
