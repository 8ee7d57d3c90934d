import { copyFileSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, relative } from 'node:path';

/** Code, in which nothing is a link or a comment; a comment; or a link to a file. */
const TOKEN =
  /(^```[\s\S]*?^```|`[^`\n]*`)|<!--[\s\S]*?-->|\[((?:[^\]`]|`[^`]*`)*)\]\((?![a-z]+:|#)([^)#]+)(#[^)]*)?\)/gm;
const IMAGE = /\.(png|svg)$/;

/** A file's place on the site. One that is not Markdown gets a page that shows it. */
export function pageOf(file) {
  if (file === 'README.md') return 'index.md';
  return file.endsWith('.md') ? file : `source/${file.replaceAll('.', '-')}.md`;
}

/** Copies the pages, and every file of the repository that they link to. A dead link is left for the build to fail on. */
export function copyPages(root, pages, destination) {
  const place = (file) => {
    mkdirSync(dirname(join(destination, file)), { recursive: true });
    return join(destination, file);
  };
  // A Set visits what is added while it is being iterated.
  const files = new Set(pages);
  for (const file of files) {
    const text = readFileSync(join(root, file), 'utf8');
    const relink = (whole, code, label, target, anchor = '') => {
      if (code || !target) return code ?? '';
      const linked = join(dirname(file), target);
      if (!existsSync(join(root, linked))) return whole;
      if (statSync(join(root, linked)).isDirectory()) return label;
      if (IMAGE.test(linked)) copyFileSync(join(root, linked), place(linked));
      else files.add(linked);
      return `[${label}](./${relative(dirname(file), IMAGE.test(linked) ? linked : pageOf(linked))}${anchor})`;
    };
    const fence = '````';
    writeFileSync(
      place(pageOf(file)),
      file.endsWith('.md')
        ? text.replace(TOKEN, relink)
        : `# ${file}\n\n${fence}${extname(file).slice(1) || 'text'}\n${text}${fence}\n`,
    );
  }
}
