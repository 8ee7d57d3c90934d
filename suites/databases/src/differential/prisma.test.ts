import { prisma } from './orms/prisma.ts';
import { differential } from './suite.ts';

differential(prisma());
differential(prisma({ relationJoins: true }));
