/** The part of VitePress's resolved config that is used here. */
interface Site {
  srcDir: string;
  markdown?: { cache?: boolean };
  rewrites: { map: object };
}

/** VitePress publishes its config in this global, for content loaders and plugins. */
export function currentSite(): Site | undefined {
  return (globalThis as { VITEPRESS_CONFIG?: Site }).VITEPRESS_CONFIG;
}
