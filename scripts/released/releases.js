import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export const CHECKOUT = join(import.meta.dirname, '../..');

/** Oldest first. `listings` is where that commit keeps its API listings. */
const RELEASES = [
  { commit: '90a1b265074b7710388ad54995610830fce8fe03', listings: 'apps/checks/api' },
  { commit: '1cc6ab5154cb1b15d22a7277ce1516306de60917', listings: 'suites/checks/api' },
].map((release) => ({ ...release, name: release.commit.slice(0, 7) }));

export function refuse(message) {
  console.error(message);
  process.exit(2);
}

const git = (...args) => spawnSync('git', args, { cwd: CHECKOUT, encoding: 'utf8' });

/** Splits the command's words into releases, all of them if it names none, and folder names. */
export function chooseReleases(words) {
  const means = (word, { commit }) => word.length >= 4 && commit.startsWith(word);
  const named = RELEASES.filter((release) => words.some((word) => means(word, release)));
  const releases = named.length > 0 ? named : RELEASES;
  for (const { commit, name } of releases) {
    if (git('cat-file', '-e', `${commit}^{commit}`).status === 0) continue;
    refuse(
      git('rev-parse', '--is-shallow-repository').stdout?.trim() === 'true'
        ? `This clone is shallow, and lacks the release ${name}. Run \`git fetch --unshallow\`.`
        : `git cannot find the release ${name}. Run this in a clone that has the project's whole history.`,
    );
  }
  return { releases, folders: words.filter((word) => !named.some((release) => means(word, release))) };
}

/** Writes the release's files into a new folder. */
export function extract({ commit }, folder) {
  mkdirSync(folder);
  const archive = join(folder, 'release.tar');
  execFileSync('git', ['archive', `--output=${archive}`, commit], { cwd: CHECKOUT });
  execFileSync('tar', ['-xf', 'release.tar'], { cwd: folder });
  rmSync(archive);
}
