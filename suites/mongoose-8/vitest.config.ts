import { olderVersion } from '../databases/src/older-version.ts';

export default olderVersion(import.meta.dirname, /^mongoose($|\/)/);
