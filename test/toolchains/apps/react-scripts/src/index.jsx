import { lazy, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import './index.css';
import card from './card.module.css';
import panel from './panel.module.scss';

const Lazy = lazy(() => import('./Lazy'));

createRoot(document.getElementById('root')).render(
  <main>
    <p id="plain">Plain</p>
    <p id="card" className={card.card}>
      Card
    </p>
    <p id="title" className={card['card-title']}>
      Title
    </p>
    <p id="default" className={card.default}>
      Default
    </p>
    <p id="sass" className={panel.panel} style={{ paddingTop: panel.space }}>
      Sass
    </p>
    <Suspense>
      <Lazy />
    </Suspense>
  </main>,
);
