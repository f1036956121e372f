// A project with a random past, in a real repository. Each file carries its own id, and each link and row names the id
// of the file that it means, so what a reference meant and where that is now can be read off the disk.
import fs from 'node:fs';
import { posix } from 'node:path';
import { fence, lines } from '../../../../test/support/files.js';
import { repository, to } from './support.js';

const FOLDERS = ['', 'app', 'app/cart', 'app/web', 'docs', 'docs/guide', 'lib', 'lib/cart', 'tools'];
const RECURRING = { '.js': ['index.js', 'main.js'], '.md': ['README.md', 'index.md'] };

const isPage = (path) => path.endsWith('.md');
const bodyOf = (id) =>
  lines(`id ${id}`, '', ...Array.from({ length: 40 }, (_, n) => `${id} ${n} ${id} `.repeat(5).trim()));

export class RandomProject {
  /** What was done, to read after a failure. */
  story = [];
  /** For each commit, its hash and the id of each file in it. */
  commits = [];
  #made = repository();
  #committed = new Map();
  #count = 0;
  #random;

  /** @param random gives a whole number below its argument. */
  constructor(random) {
    this.#random = random;
    Object.assign(this, { root: this.#made.root, audit: this.#made.audit, read: this.#made.read });
    for (let count = 0; count < 12; count++) this.#add();
    this.#addPage();
    this.#commit();
    for (let count = 2 + random(5); count > 0; count--) random(3) ? this.#work() : this.#branchAndMerge();
    if (random(2)) this.#edit();
  }

  /** The id of each file, by its path. */
  ids() {
    const filesIn = (folder) =>
      fs
        .readdirSync(this.#made.path(folder))
        .sort()
        .flatMap((name) => {
          if (name.includes('.')) return /\.(?:js|md)$/.test(name) ? folder + name : [];
          return filesIn(`${folder}${name}/`);
        });
    const files = filesIn('');
    return new Map(files.map((path) => [path, /^id (\w+)/m.exec(this.read(path))[1]]));
  }

  /** Whether a file is gone, or a merge has left two copies of it, so that there is no one place to find. */
  hasNoOnePlace(id) {
    const countIn = (ids) => [...ids.values()].filter((own) => own === id).length;
    return countIn(this.ids()) !== 1 || this.commits.some(({ ids }) => countIn(ids) > 1);
  }

  #work() {
    this.#edit();
    this.#commit();
  }

  /** Pages are written in commits of their own, so that they name files which were committed. */
  #edit() {
    const steps = [this.#add, this.#append, this.#remove, this.#rename, this.#rename, this.#moveFolder, this.#takeOver];
    if (this.#random(4) === 0) return this.#random(2) ? this.#addPage() : this.#addLink();
    for (let count = 1 + this.#random(3); count > 0; count--) this.#pick(steps).call(this);
  }

  #branchAndMerge() {
    const { git } = this.#made;
    const run = (...args) => {
      this.story.push(`git ${args.join(' ')}`);
      git(...args);
      this.#committed = this.ids();
    };
    const side = `side${this.#count++}`;
    const base = this.#committed;
    run('branch', side);
    const [one, other] = (this.#random(2) ? ['main', side] : [side, 'main']).map((branch) => {
      run('checkout', '-q', branch);
      for (let count = 1 + this.#random(2); count > 0; count--) this.#work();
      return this.#committed;
    });
    run('checkout', '-q', 'main');
    try {
      run('merge', '-q', '--no-commit', '--no-ff', side);
    } catch {
      // For a conflict of paths, git leaves the files of both branches.
    }
    // Git mixes two files up if one branch gave a name to another file, while the other moved or edited the first.
    const isReused = ([path, id]) =>
      [one, other].every((ids) => ids.get(path) !== id) && (one.has(path) || other.has(path));
    const isMixed = (path) => /^<{7}/m.test(this.read(path));
    if (![...base].some(isReused) && ![...this.ids().keys()].some(isMixed)) return this.#commit();
    run('reset', '-q', '--hard');
    const merged = git('rev-list', 'HEAD');
    this.commits = this.commits.filter(({ hash }) => merged.includes(hash));
  }

  #add() {
    const id = `f${this.#count++}`;
    this.#change({ [this.#freePath('.js')]: bodyOf(id) }, id);
  }

  #addPage() {
    const [id, page] = [`p${this.#count++}`, this.#freePath('.md')];
    const links = Array.from({ length: 4 }, () => this.#linkFrom(page));
    this.#change(
      { [page]: `${bodyOf(id)}\n${this.#tree()}\n${links.join('')}` },
      `${id} ${links.join('').replaceAll('\n', ' ')}`,
    );
  }

  #addLink() {
    const page = this.#pick([...this.ids().keys()].filter(isPage));
    const link = page && this.#linkFrom(page);
    // The same address twice in one page could not be told apart.
    if (page && !this.read(page).includes(link.slice(link.indexOf('('))))
      this.#change({ [page]: this.read(page) + link }, link.trim());
  }

  #append() {
    const file = this.#pick([...this.ids().keys()].filter((path) => !isPage(path)));
    if (file) this.#change({ [file]: `${this.read(file)}edit ${this.#count++}\n` }, 'edited');
  }

  #remove() {
    const files = [...this.ids().keys()];
    if (files.length > 4) this.#change({ [this.#pick(files)]: null });
  }

  #rename() {
    const file = this.#pick([...this.ids().keys()]);
    this.#change({ [file]: to(this.#freePath(posix.extname(file))) });
  }

  #moveFolder() {
    const folder = posix.dirname(this.#pick([...this.ids().keys()]));
    const target = posix.join(this.#pick(FOLDERS), `part${this.#count++}`);
    if (folder !== '.' && !target.startsWith(`${folder}/`)) this.#change({ [folder]: to(target) });
  }

  /** One file moves on, and another gets its name. If both were edited too, that would look like a rewrite. */
  #takeOver() {
    this.#commit();
    const files = [...this.ids()].filter(([path]) => !isPage(path));
    const [first, second] = [this.#pick(files)?.[0], this.#pick(files)?.[0]];
    if (first === second) return;
    this.#change({ [second]: to(this.#freePath('.js')), [first]: to(second) });
    this.#append();
    this.#commit();
  }

  #linkFrom(page) {
    const [file, id] = this.#pick([...this.ids()]);
    return `- [${id}](${posix.relative(posix.dirname(`/${page}`), `/${file}`)})\n`;
  }

  /** A drawing of all that the project has. */
  #tree() {
    const ids = this.ids();
    function rowsOf(folder) {
      const below = [...ids.keys()].filter((path) => path.startsWith(folder));
      const names = [...new Set(below.map((path) => /^[^/]+\/?/.exec(path.slice(folder.length))[0]))];
      return names.flatMap((name, index) => {
        const [connector, indent] = index < names.length - 1 ? ['├── ', '│   '] : ['└── ', '    '];
        if (!name.endsWith('/')) return `${connector}${name}  # ${ids.get(folder + name)}`;
        return [connector + name, ...rowsOf(folder + name).map((row) => indent + row)];
      });
    }
    return fence('', '.', ...rowsOf(''));
  }

  /** A path that neither the disk nor the last commit has. It may have been in use before. */
  #freePath(extension) {
    const name = this.#random(2)
      ? this.#pick(RECURRING[extension])
      : `${this.#pick(['oven', 'clay', 'glaze'])}${this.#count++}${extension}`;
    const path = posix.join(this.#pick(FOLDERS), name);
    const isTaken = fs.existsSync(this.#made.path(path)) || this.#committed.has(path);
    return isTaken ? this.#freePath(extension) : path;
  }

  #change(files, note = '') {
    const told = Object.entries(files).map(([path, value]) =>
      value?.to ? `mv ${path} ${value.to}` : `${value ? 'write' : 'rm'} ${path}`,
    );
    this.story.push(`${told.join('; ')} ${note}`);
    this.#made.change(files);
  }

  #commit() {
    this.#made.commit();
    const hash = this.#made.git('rev-parse', 'HEAD').trim();
    this.#committed = this.ids();
    this.commits.push({ hash, ids: this.#committed });
    this.story.push(`commit ${hash.slice(0, 7)}`);
  }

  #pick(list) {
    return list[this.#random(list.length || 1)];
  }
}
