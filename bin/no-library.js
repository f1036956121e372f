// What a program gets if it imports an install from git, as after `npm install remark-ruut@git+URL`.

// Without these names, `import { withRuut }` would fail before the error below could say why.
export let expand, withRuut;
export default undefined;

throw new Error(
  'An install of ruut-md from git has only the commands. For a plugin or the library, ' +
    'run "npx -y pnpm@10 tarballs" in a clone of its repository, and install the files in dist/.',
);
