export type { Around } from './around.js';
export type { Dialect } from './dialect/names.js';
export { type Endpoint, type EndpointOptions, endpoint } from './http/endpoint.js';
export type { Envelope, ErrorInfo } from './http/envelope.js';
export { type ErrorOptions, type ErrorResponse, errorResponse } from './http/error-response.js';
export type { ObserveEvent } from './http/observe.js';
export type { Limits } from './limits.js';
export type { ListOptions, ListRequest } from './list/route-list.js';
export type { RelationArguments } from './model/arguments.js';
export { field } from './model/field.js';
export { model } from './model/model.js';
export type {
  AggregateField,
  CountField,
  CountOptions,
  Field,
  FieldOptions,
  JsonOptions,
  Loader,
  LoadInfo,
  ManyOptions,
  Model,
  ModelOptions,
  Reads,
  Register,
  RegisteredContext,
  RelationField,
  RelationOptions,
  ScalarField,
  ScalarOptions,
  SelectionView,
  StringOptions,
  Union,
} from './model/types.js';
export { union } from './model/union.js';
export { PopcornError, type PopcornErrorCode } from './popcorn-error.js';
export { type ProjectOptions, project, projectAsync } from './project.js';
export { type ModelQuery, queryMany, queryOne } from './query/query.js';
export type { Selection } from './select/selection.js';
export type { IncludeTree } from './syntax/include-tree.js';
export { parseInclude } from './syntax/parse-include.js';
export type { IncludeMistake } from './types/include-mistake.js';
export type { Projected } from './types/projected.js';
