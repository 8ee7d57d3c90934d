import { drizzle } from './orms/drizzle.ts';
import { differential } from './suite.ts';

// Drizzle reads a time without a zone as UTC wherever it runs, and so must a filter.
process.env.TZ = 'Asia/Kathmandu';

differential(drizzle);
