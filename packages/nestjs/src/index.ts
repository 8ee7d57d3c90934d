export { modelOf } from './classes/class-models.js';
export { AllowIf, Count, Load, Needs } from './classes/loading.js';
export { Always, Default, Never, Relation, SubPropertyDefault } from './classes/marks.js';
export { PopcornExceptionFilter, type PopcornExceptionFilterOptions } from './exception-filter.js';
export { Include } from './include.js';
export type { PopcornModuleOptions, PopcornOptions } from './options.js';
export { PopcornModule } from './popcorn-module.js';
export { SkipPopcorn, UsePopcorn } from './use-popcorn.js';
