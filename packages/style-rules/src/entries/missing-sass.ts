import { missingLoader } from '../installed/missing';

export default missingLoader('@x/sass-loader', 'sass');
