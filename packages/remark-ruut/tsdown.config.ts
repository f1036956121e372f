import { library, stylesheet } from '../../tsdown.base.ts';

export default library(
  {
    index: 'src/index.ts',
    astro: 'src/astro.ts',
    docusaurus: 'src/docusaurus.ts',
    next: 'src/next.ts',
    loader: 'src/loader.ts',
  },
  { copy: stylesheet },
);
