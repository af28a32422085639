import * as React from 'react';
import * as styles from './lazy.module.css';

export default function Lazy() {
  return (
    <p id="lazy" className={styles.lazy}>
      Lazy
    </p>
  );
}
