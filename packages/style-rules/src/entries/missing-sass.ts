import { missingLoader } from '../missing';

export default missingLoader('@x/sass-loader', 'sass');
