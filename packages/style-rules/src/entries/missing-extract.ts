import { missingLoader } from '../missing';

export default missingLoader('mini-css-extract-plugin');
