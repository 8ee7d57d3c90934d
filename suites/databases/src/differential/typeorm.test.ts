import { typeOrm } from './orms/typeorm.ts';
import { differential } from './suite.ts';

// TypeORM reads a time without a zone as local time.
process.env.TZ = 'UTC';

differential(typeOrm);
