import card from './card.module.css';

document.getElementById('card').className = card.card;
document.getElementById('title').className = card['card-title'];
document.getElementById('default').className = card.default;
