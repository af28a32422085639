import { missingLoader } from '../missing';

export default missingLoader('@x/stylus-loader', 'stylus');
