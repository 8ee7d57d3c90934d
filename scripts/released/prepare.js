// Turns a copy of a release into a workspace that has its tests and programs, and today's packages for its own.
import {
  existsSync,
  globSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { entriesOf } from './exports.js';
import { reachedFrom, relativeImports } from './imports.js';
import { CHECKOUT, extract } from './releases.js';

/** Today's name of each folder that had another. */
const RENAMED = { 'entities-test': 'entities' };

const isTest = (file) => /\.test(-d)?\.[jt]s$/.test(file);
const read = (file) => readFileSync(file, 'utf8');

function packagesIn(root) {
  return ['packages', 'suites', 'apps']
    .flatMap((group) => globSync(`${group}/*/package.json`, { cwd: root }).sort())
    .map((file) => {
      const path = dirname(file);
      const folder = RENAMED[basename(path)] ?? basename(path);
      return { path, folder, directory: join(root, path), manifest: JSON.parse(read(join(root, file))) };
    });
}

const TODAY = packagesIn(CHECKOUT);

/** Gives the release's packages. With `onlyChanged`, test files that are the same today are left out. */
export function prepare(release, scratch, onlyChanged) {
  const root = join(scratch, release.name);
  extract(release, root);
  const packages = packagesIn(root).map((found) => {
    const { folder, directory, manifest } = found;
    const entries = manifest.private ? [] : entriesOf(manifest, join(root, release.listings, `${folder}.txt`));
    const files = globSync('**/*.{ts,js}', { cwd: directory }).map((file) => join(directory, file));
    const isSource = (file) => !manifest.private && file.startsWith(join(directory, 'src/')) && !isTest(file);
    const today = TODAY.find((each) => each.folder === folder);
    return { ...found, release, root, today, entries, files, sources: files.filter(isSource) };
  });

  const owners = new Map(packages.flatMap((owner) => owner.sources.map((file) => [file, owner])));
  const kept = packages.flatMap(({ files }) => files).filter((file) => !owners.has(file));
  const unchanged = new Set(kept.filter((file) => isSameToday(file, root)));
  const imports = new Map(kept.map((file) => [file, redirectImports(file, owners)]));
  const reached = (file) => reachedFrom(file, (each) => imports.get(each) ?? []);
  const isUnchanged = (test) => reached(test).every((file) => unchanged.has(file));
  // A test may name another by its path, to compile it.
  const changedTexts = kept.filter((file) => isTest(file) && !isUnchanged(file)).map(read);
  const isNamed = (test) => changedTexts.some((text) => text.includes(`'${relative(join(root, 'packages'), test)}'`));
  const isRepeated = (test) => isUnchanged(test) && !isNamed(test);

  for (const each of packages) {
    const tests = each.files.filter(isTest);
    const needPrivate = tests.filter((test) => reached(test).some((file) => owners.has(file)));
    const repeated = onlyChanged ? tests.filter(isRepeated) : [];
    // With the old source gone, nothing can run against it unnoticed.
    for (const file of [...each.sources, ...needPrivate, ...repeated]) rmSync(file);
    each.needPrivate = needPrivate.map((file) => relative(root, file));
    each.repeated = repeated.length;
    each.hasNoTestsLeft = tests.length > 0 && tests.length === needPrivate.length + repeated.length;
    install(each, packages);
  }
  link(join(CHECKOUT, 'node_modules'), join(root, 'node_modules'));
  return packages;
}

function isSameToday(file, root) {
  const today = join(CHECKOUT, relative(root, file));
  return existsSync(today) && read(today) === read(file);
}

/**
 * Points the file's imports of a package's source at the entry point that has their names, and gives the files that it
 * still loads. The release says what is public: an export that has since been lost must fail its tests, not excuse them.
 */
function redirectImports(file, owners) {
  let text = read(file);
  const loaded = [];
  for (const { target, names, isTypeOnly, start, end } of relativeImports(file).reverse()) {
    const owner = owners.get(target);
    const entry = owner?.entries.find(
      (each) =>
        target === join(owner.directory, 'src', each.subpath, 'index.ts') ||
        names.every((name) => each.names.includes(name)),
    );
    if (entry) text = `${text.slice(0, start)}'${entry.specifier}'${text.slice(end)}`;
    else if (!isTypeOnly) loaded.push(target);
  }
  writeFileSync(file, text);
  return loaded;
}

/** Links what the package depends on to the checkout's copies, so that tests and packages share one of each library. */
function install({ directory, manifest, today }, packages) {
  const modules = join(directory, 'node_modules');
  const homes = (today ? [today, ...TODAY] : TODAY).map((each) => join(each.directory, 'node_modules'));
  const { dependencies, devDependencies, peerDependencies } = manifest;
  for (const name of [...Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies }), '.bin']) {
    // A private package, such as the conformance suite, is part of the release's tests.
    const own = packages.find((each) => each.manifest.private && each.manifest.name === name);
    const found = own?.directory ?? homes.map((home) => join(home, name)).find(existsSync);
    if (found) link(found, join(modules, name));
  }
  if (manifest.private || !today) return;
  // Without `exports`, a package's import of its own name goes to node_modules too.
  writeFileSync(join(directory, 'package.json'), JSON.stringify({ ...manifest, exports: undefined }));
  link(today.directory, join(modules, manifest.name));
  link(join(today.directory, 'dist'), join(directory, 'dist'));
}

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(target), path, 'junction');
}
