import { createRequire } from 'node:module';
import type * as MaterialIcons from '@mdi/js';

/**
 * Icons from Material Design Icons by Pictogrammers (`@mdi/js`, Apache-2.0), each with the
 * extensions and whole names that it stands for.
 */
const FILE_TYPES = {
  LanguageC: 'c h',
  LanguageCpp: 'cc cpp cxx hh hpp',
  LanguageCsharp: 'cs csproj',
  LanguageCss3: 'css less pcss styl',
  LanguageGo: 'go go.mod go.sum',
  LanguageHaskell: 'hs cabal',
  LanguageHtml5: 'html htm',
  LanguageJava: 'java jar gradle',
  LanguageJavascript: 'js cjs mjs',
  LanguageKotlin: 'kt kts',
  LanguageLua: 'lua',
  LanguageMarkdown: 'md mdx markdown',
  LanguagePhp: 'php',
  LanguagePython: 'py pyi',
  LanguageR: 'r rmd',
  LanguageRuby: 'rb erb gemfile rakefile',
  LanguageRust: 'rs',
  LanguageSwift: 'swift',
  LanguageTypescript: 'ts cts mts',
  React: 'jsx tsx',
  Vuejs: 'vue',
  Sass: 'sass scss',
  RocketLaunchOutline: 'astro',
  Xml: 'xml xsl plist svelte',
  Graphql: 'graphql gql',
  Terraform: 'tf tfvars',
  Nix: 'nix',
  CodeJson: 'json json5 jsonc',
  CogOutline: 'yaml yml toml ini cfg conf editorconfig',
  KeyVariant: 'env pem key crt',
  Console: 'sh bash zsh fish bat cmd',
  Powershell: 'ps1',
  HammerWrench: 'makefile mk cmake justfile',
  Docker: 'dockerfile dockerignore compose.yaml docker-compose.yml',
  Git: 'gitignore gitattributes gitmodules gitkeep',
  Npm: 'package.json npmrc',
  LockOutline: 'lock package-lock.json pnpm-lock.yaml',
  License: 'license licence copying',
  DatabaseOutline: 'sql db sqlite prisma',
  FileTableOutline: 'csv tsv xls xlsx',
  NotebookOutline: 'ipynb',
  FileDocumentOutline: 'txt rst adoc log doc docx',
  FilePdfBox: 'pdf',
  ImageOutline: 'png jpg jpeg gif webp avif ico',
  Svg: 'svg',
  FileMusicOutline: 'mp3 wav ogg flac',
  FileVideoOutline: 'mp4 webm mov',
  FormatFont: 'ttf otf woff woff2',
  ZipBoxOutline: 'zip tar gz tgz 7z',
} as const;

export type Icon = keyof typeof FILE_TYPES | 'Folder' | 'FileOutline';

let byName: Map<string, Icon> | undefined;

export function fileIcon(label: string): Icon {
  byName ??= new Map(
    Object.entries(FILE_TYPES).flatMap(([icon, names]) => names.split(' ').map((name) => [name, icon as Icon])),
  );
  const name = label.slice(label.lastIndexOf('/') + 1).toLowerCase();
  return byName.get(name) ?? byName.get(name.slice(name.lastIndexOf('.') + 1)) ?? 'FileOutline';
}

/** The path of an icon in a 24 by 24 box. The package is large, and markdown-it cannot await it. */
export function iconPath(icon: Icon): string {
  const icons: typeof MaterialIcons = createRequire(import.meta.url)('@mdi/js');
  return icons[`mdi${icon}`];
}
