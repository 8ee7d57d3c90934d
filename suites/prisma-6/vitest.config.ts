import { olderVersion } from '../databases/src/older-version.ts';

export default olderVersion(import.meta.dirname, /^@prisma\/(client|adapter-pg)($|\/)/);
