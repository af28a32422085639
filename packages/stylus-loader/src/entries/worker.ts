// What a worker thread runs.
import { compilerTask } from '@x/loader-kit/compilers/in-thread';
import { stylusCompiler } from '../compile/entry';

export default compilerTask(stylusCompiler);
