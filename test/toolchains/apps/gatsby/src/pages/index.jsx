import * as React from 'react';
import '../index.css';
import * as card from '../card.module.css';
import '../styles.scss';
import '../styles.less';
import '../styles.styl';

const Lazy = React.lazy(() => import('../Lazy'));

export default function Home() {
  return (
    <main>
      <p id="plain">Plain</p>
      <p id="card" className={card.card}>
        Card
      </p>
      <p id="title" className={card.cardTitle}>
        Title
      </p>
      <p id="sass">Sass</p>
      <p id="less">Less</p>
      <p id="stylus">Stylus</p>
      <React.Suspense>
        <Lazy />
      </React.Suspense>
    </main>
  );
}
