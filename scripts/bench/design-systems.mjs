// Sass workloads in which many small components load one large design system.

/** @typedef {import('./workloads.mjs').Workload} Workload */

/** @param {number} index */
const materialComponent = (index) => `@use "@angular/material" as mat;
.card${index} {
  padding: ${index}px;
  @include mat.elevation(${index % 24});
  @include mat.button-overrides((filled-container-color: rgb(${index} 0 0)));
}
`;

/** @param {number} index */
const carbonComponent = (index) => `@use "@carbon/styles/scss/spacing" as *;
@use "@carbon/styles/scss/theme" as *;
@use "@carbon/styles/scss/type" as *;
@use "@carbon/styles/scss/breakpoint" as *;
.card${index} {
  padding: $spacing-05 * ${index};
  color: $text-primary;
  @include type-style("body-01");
  @include breakpoint(md) { margin: $spacing-03; }
}
`;

/** @param {number} index */
const foundationComponent = (index) => `@use "foundation-sites/scss/foundation" as *;
.card${index} {
  padding: rem-calc(${index});
  @include breakpoint(medium) { margin: rem-calc(8 16); }
}
`;

/** Foundation's own manual loads it in this way. @param {number} index */
const importingFoundationComponent = (index) =>
  foundationComponent(index).replace(/.*/, '@import "foundation-sites/scss/util/util";');

/** The text of each component, by project. */
export const designSystemComponents = {
  material: materialComponent,
  carbon: carbonComponent,
  foundation: foundationComponent,
  'foundation-import': importingFoundationComponent,
};

/** @param {string} title @param {string} project @param {number} [ratio] @returns {Workload} */
function sassWorkload(title, project, ratio) {
  const target = ratio ? { peers: ratio } : undefined;
  return { title, project, sides: ['ours', 'peers'], step: 'sass', target };
}

/** @type {Record<string, Workload>} */
export const designSystemWorkloads = {
  'sass-material': sassWorkload('Sass, 60 components on Angular Material', 'material', 3),
  'sass-carbon': sassWorkload('Sass, 60 components on Carbon', 'carbon', 2.3),
  'sass-foundation': sassWorkload('Sass, 60 components that @use Foundation', 'foundation', 3),
  'sass-foundation-import': sassWorkload(
    "Sass, 60 components that @import Foundation's utilities",
    'foundation-import',
  ),
  'sass-importer': {
    ...sassWorkload('Sass, 100 entries, NodePackageImporter and Logger.silent', 'sass-pkg', 1.9),
    sassObjects: true,
  },
};
