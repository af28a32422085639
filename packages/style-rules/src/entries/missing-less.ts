import { missingLoader } from '../installed/missing';

export default missingLoader('@x/less-loader', 'less');
