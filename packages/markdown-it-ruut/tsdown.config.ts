import { library, stylesheet } from '../../tsdown.base.ts';

export default library({ index: 'src/index.ts', vitepress: 'src/vitepress.ts' }, { copy: stylesheet });
