import { prisma } from './orms/prisma.ts';
import { differential } from './suite.ts';

differential(prisma({ relationJoins: false }));
differential(prisma({ relationJoins: true }));
