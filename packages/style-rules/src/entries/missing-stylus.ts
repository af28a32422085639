import { missingLoader } from '../installed/missing';

export default missingLoader('@x/stylus-loader', 'stylus');
