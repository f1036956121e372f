import { library, stylesheet } from '../../tsdown.base.ts';

export default library(
  {
    index: 'src/index.ts',
    html: 'src/html/index.ts',
    node: 'src/node/index.ts',
    builder: 'src/builder/index.ts',
    'internal/*': 'src/internal/*.ts',
  },
  {
    copy: stylesheet,
    // The builder's guards are `Disposable`, which a program's own `lib` may lack.
    banner: { dts: '/// <reference lib="esnext.disposable" />' },
  },
);
