import remarkRuut from 'remark-ruut';

const remarkPlugins = [[remarkRuut, { samples: true }]];

export default {
  plugins: ['remark-ruut/docusaurus'],
  presets: [['classic', { docs: { remarkPlugins }, blog: { remarkPlugins }, pages: { remarkPlugins } }]],
};
