import Layout from '@theme/Layout';
import card from '../card.module.css';
import panel from '../panel.module.scss';

export default function Home() {
  return (
    <Layout>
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
      <p id="sass" className={panel.panel}>
        Sass
      </p>
    </Layout>
  );
}
