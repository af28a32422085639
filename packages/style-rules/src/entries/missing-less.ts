import { missingLoader } from '../missing';

export default missingLoader('@x/less-loader', 'less');
