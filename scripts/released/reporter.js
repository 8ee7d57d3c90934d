// A Vitest reporter. Vitest's own JSON leaves out errors outside tests, which an expected failure would then hide.
import { writeFileSync } from 'node:fs';

export const RESULTS = 'released-results.json';

// A failed property names the assertion only in its cause.
const textOf = (errors = []) =>
  errors.map(({ message, diff, cause }) => [message, diff, cause?.message].filter(Boolean).join('\n')).join('\n');

export default class Reporter {
  onTestRunEnd(modules, unhandled) {
    const tests = [];
    const addErrors = (file, name, errors) => {
      if (errors.length > 0) tests.push({ file, name, state: 'failed', error: textOf(errors) });
    };
    for (const module of modules) {
      const file = module.moduleId;
      addErrors(file, '(the whole file)', module.errors());
      for (const suite of module.children.allSuites()) addErrors(file, suite.fullName, suite.errors());
      for (const test of module.children.allTests()) {
        const { state, errors } = test.result();
        tests.push({ file, name: test.fullName, state, error: textOf(errors) });
      }
    }
    addErrors(process.cwd(), '(outside any test)', unhandled);
    writeFileSync(RESULTS, JSON.stringify(tests));
  }
}
