import { missingLoader } from '../installed/missing';

export default missingLoader('mini-css-extract-plugin');
