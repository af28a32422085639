import { createElement } from 'react';
import * as card from './card.module.css';
import './index.css';

const paragraph = (id, className) => createElement('p', { id, className, key: id }, id);

export default { title: 'Page' };

export const Whole = {
  render: () => [
    paragraph('plain'),
    paragraph('card', card.card),
    paragraph('title', card['card-title']),
  ],
};
