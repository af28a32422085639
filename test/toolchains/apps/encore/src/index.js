import './index.css';
import './styles.scss';
import './styles.less';
import './styles.styl';
import * as card from './card.module.css?module';

document.getElementById('card').className = card.card;
document.getElementById('title').className = card['card-title'];
